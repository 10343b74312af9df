package pl.zdroj.reports.exports.web;

import java.io.IOException;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.platform.web.Downloads;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.reports.exports.Reports;

/** A reader's walking sheet. */
@Controller
record RouteSheetPages(Reports reports) {

    @GetMapping("/readings/sheet")
    ResponseEntity<?> sheet(PageRequest asked) throws IOException {
        String format = asked.text("format").equals("pdf") ? "pdf" : "xlsx";
        return Downloads.of(
                asked.view().say("console.sheet_file", asked.text("route")) + "." + format,
                out -> reports.routeSheet(asked.text("route"), null, asked.language, format, out));
    }
}
