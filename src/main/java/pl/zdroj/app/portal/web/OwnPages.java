package pl.zdroj.app.portal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** A customer's balance, documents and use. Somebody else's document is answered as one that does not exist. */
@Controller
record OwnPages(Portal portal) {

    @GetMapping("/")
    ResponseEntity<String> home(Visit visit) {
        return visit.show("home", portal.service.home(visit.visitor()));
    }

    @GetMapping("/working")
    ResponseEntity<String> working(Visit visit) {
        return portal.service
                .working(visit.visitor(), visit.text("number"))
                .map(prose -> visit.show("working", prose))
                .orElseGet(() -> visit.trouble(HttpStatus.NOT_FOUND, "portal.no_page"));
    }

    @GetMapping("/pdf")
    ResponseEntity<?> pdf(Visit visit) {
        return portal.service
                .pdf(visit.visitor(), visit.text("number"))
                .<ResponseEntity<?>>map(pdf -> ResponseEntity.ok()
                        .contentType(MediaType.APPLICATION_PDF)
                        .header(
                                HttpHeaders.CONTENT_DISPOSITION,
                                ContentDisposition.attachment()
                                        .filename(pdf.fileName(), UTF_8)
                                        .build()
                                        .toString())
                        .body(pdf.content()))
                .orElseGet(() -> visit.trouble(HttpStatus.NOT_FOUND, "portal.no_page"));
    }
}
