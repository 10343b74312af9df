package pl.zdroj.reports.exports.web;

import java.io.IOException;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.platform.web.Downloads;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.reports.exports.RegisterExports;

/** A reader's walking sheet. */
@Controller
record RouteSheetPages(RegisterExports registerExports) {
    record Wanted(String route, String format) {}

    @GetMapping("/readings/sheet")
    ResponseEntity<?> sheet(PageRequest request, Wanted wanted) throws IOException {
        String format = wanted.format().equals("pdf") ? "pdf" : "xlsx";
        return Downloads.of(
                request.view().say("console.sheet_file", wanted.route()) + "." + format,
                out -> registerExports.routeSheet(wanted.route(), null, request.language, format, out));
    }
}
