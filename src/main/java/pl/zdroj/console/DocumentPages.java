package pl.zdroj.console;

import java.io.IOException;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.usecases.internal.Customers;

/** One document's working, and its PDF. */
@Controller
class DocumentPages {
    private final ConsoleState console;

    DocumentPages(ConsoleState console) {
        this.console = console;
    }

    static Page.Link pdf(String number) {
        return new Page.Link(PageRequest.address("/view/pdf", "number", number), "PDF");
    }

    @GetMapping("/accounts/working")
    ResponseEntity<String> working(PageRequest asked) throws IOException {
        String number = asked.text("number");
        return new Page(asked, number)
                .links(pdf(number))
                .prose(console.office.customers().explainDocument(number))
                .show();
    }

    @GetMapping("/view/pdf")
    ResponseEntity<byte[]> pdf(PageRequest asked) throws IOException {
        Customers.Pdf pdf = console.office.customers().pdf(asked.text("number"));
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_PDF)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.inline()
                                .filename(pdf.fileName())
                                .build()
                                .toString())
                .body(pdf.content());
    }
}
