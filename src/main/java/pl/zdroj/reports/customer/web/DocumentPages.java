package pl.zdroj.reports.customer.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.delivery.outbox.web.DeliveryCells;
import pl.zdroj.invoicing.explain.Explanations;
import pl.zdroj.platform.text.Prose;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Downloads;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.TablesScreen;
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.reports.customer.CustomerDocuments;
import pl.zdroj.reports.customer.IssuedFiles;
import pl.zdroj.reports.customer.IssuedLine;
import pl.zdroj.reports.customer.IssuedLists;
import pl.zdroj.tariffs.model.Delivery;

/** Issued documents: their list, each one's working, and its files. */
@Controller
public record DocumentPages(
        CustomerDocuments customerDocuments,
        IssuedLists issuedLists,
        IssuedFiles issuedFiles,
        Explanations explanations) {

    record Numbered(String number) {}

    @GetMapping("/documents")
    ResponseEntity<?> all(PageRequest request) throws IOException {
        Table documents = CardTables.issued("all_documents", issuedLists.documents(), true)
                .shown(request);
        return request.show(
                new TablesScreen(Text.of("menu.documents"), List.of(), Optional.empty(), List.of(documents)));
    }

    @GetMapping("/accounts/working")
    ResponseEntity<?> one(PageRequest request, Numbered document) throws IOException {
        String number = document.number();
        Optional<CustomerDocuments.Sent> issued = customerDocuments.document(number);
        if (issued.isPresent()) {
            return request.show(own(request, issued.get()));
        }
        OldInvoice old =
                customerDocuments.oldInvoice(number).orElseThrow(() -> Refusal.of("cli.unknown_number", number));
        List<Fact> facts = Fact.known(
                "account",
                Link.account(old.account()),
                "issued",
                old.issued(),
                "period",
                old.period(),
                "gross",
                old.gross());
        return request.show(new AccountScreens.Document(
                old.number(),
                facts,
                List.of(),
                Optional.empty(),
                true,
                old.lines(),
                explanations.ofNumber(number),
                old.account(),
                Optional.empty()));
    }

    private Screen own(PageRequest request, CustomerDocuments.Sent sent) throws IOException {
        IssuedLine line = sent.line();
        List<Fact> facts = Fact.known(
                "type",
                line.type(),
                "account",
                List.of(Link.account(line.account()), line.name()),
                "corrects",
                line.corrects().isEmpty() ? null : Link.document(line.corrects()),
                "issued",
                line.issued(),
                "period",
                line.period(),
                "gross",
                line.amount(),
                "due",
                sent.due(),
                "paid",
                sent.payment() == CustomerDocuments.Payment.NONE ? null : CardTables.paid(sent));
        List<Link> links = new ArrayList<>(List.of(Link.pdf(line.number())));
        if (sent.deliveries().stream().anyMatch(item -> item.channel() == Delivery.KSEF)) {
            links.add(new Link(Link.to("/view/xml", "number", line.number()), Text.of("console.xml")));
        }
        Table deliveries = new TableOf<>("deliveries", sent.deliveries())
                .keyword("channel", OutboxEntry::channel)
                .keyword("state", OutboxEntry::state)
                .day("date", OutboxEntry::since)
                .words("details", OutboxEntry::message)
                .buttons(item -> DeliveryCells.remedies(List.of(item)))
                .shown(request);
        Prose working = line.period() == null ? new Prose() : explanations.ofNumber(line.number());
        return new AccountScreens.Document(
                line.number(),
                facts,
                links,
                Optional.of(deliveries),
                line.period() != null && line.corrects().isEmpty(),
                List.of(),
                working,
                line.account(),
                issuedLists.cancellationOf(line.number()));
    }

    @GetMapping("/view/pdf")
    ResponseEntity<byte[]> pdf(Numbered document) {
        IssuedFiles.Pdf pdf = issuedFiles.pdf(document.number());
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

    @GetMapping("/view/xml")
    ResponseEntity<?> xml(Numbered document) throws IOException {
        return Downloads.of(document.number() + ".xml", out -> out.write(issuedFiles.xml(document.number())));
    }
}
