package pl.zdroj.console;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.delivery.Parcel;
import pl.zdroj.explain.Explanations;
import pl.zdroj.text.Refusal;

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
                .prose(console.lease.read(database -> new Explanations(database.sql()).ofNumber(number)))
                .show();
    }

    @GetMapping("/view/pdf")
    ResponseEntity<byte[]> pdf(PageRequest asked) throws IOException {
        String number = asked.text("number");
        Parcel parcel = Optional.ofNullable(console.lease
                        .read(database -> Parcel.of(database.sql(), List.of(number)))
                        .get(number))
                .orElseThrow(() -> Refusal.of("cli.unknown_number", number));
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_PDF)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.inline()
                                .filename(parcel.fileName())
                                .build()
                                .toString())
                .body(parcel.pdf().get());
    }
}
