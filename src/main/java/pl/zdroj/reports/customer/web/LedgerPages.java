package pl.zdroj.reports.customer.web;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.receivables.payments.PaymentService;
import pl.zdroj.receivables.refunds.RefundService;
import pl.zdroj.receivables.refunds.web.RefundPages;
import pl.zdroj.reports.customer.CustomerCards;

/** An account's entries, and those that finance makes on it by hand. */
@Controller
public record LedgerPages(
        WorkingDate workingDate,
        RefundPages refundPages,
        CustomerCards customerCards,
        PaymentService paymentService,
        RefundService refundService) {

    Screen ledger(PageRequest asked, AccountScreens.Heading heading) throws IOException {
        Table entries = new TableOf<>("entries", customerCards.entries(heading.id()))
                .column("date", booked -> booked.posted().entry().booked())
                .column("kind", booked -> booked.posted().entry().kind())
                .column(
                        "reference",
                        booked -> booked.posted().entry().isDocument()
                                ? Link.document(booked.posted().entry().reference())
                                : booked.posted().entry().reference())
                .column("due", booked -> booked.posted().entry().due())
                .column("amount", booked -> booked.posted().entry().owed())
                .column("balance", CustomerCards.Booked::balance)
                .buttons(booked -> booked.reversible()
                        ? List.of(new Cells.Act(
                                "/accounts/entry",
                                "reverse",
                                Map.of(
                                        "id",
                                        heading.id(),
                                        "entry",
                                        Long.toString(booked.posted().id()))))
                        : List.of())
                .shown(asked);
        List<Field.Option> open = customerCards.documents(heading.id()).stream()
                .filter(sent ->
                        sent.open().signum() > 0 && sent.line().account().equals(heading.id()))
                .map(sent -> new Field.Option(
                        sent.line().number(),
                        Text.of("console.open_document", sent.line().number(), sent.open())))
                .toList();
        return new AccountScreens.CardLedger(
                heading,
                entries,
                Field.Option.orNone(Text.of("console.oldest_first"), open),
                workingDate.get(),
                heading.card().balance().signum() < 0
                                || refundService.askedBy(heading.id()).isPresent()
                        ? refundPages.panels(asked, heading.id())
                        : List.of());
    }

    @PostMapping("/accounts/entry")
    ResponseEntity<?> enter(PageRequest asked) throws IOException {
        String id = asked.text("id");
        return new Submission(asked, Link.account(id).href()).carryOut(Submission.Reason.REQUIRED, () -> {
            LocalDate day = asked.dateOrWorkingDate("date");
            return switch (asked.text("do")) {
                case "refund" ->
                    refundService.transfer(
                            id, asked.optional("amount", asked::money), RefundPages.bankAccount(asked), day);
                case "record_refund" -> refundService.recordTransfer(id, asked.optional("amount", asked::money), day);
                case "write_off" ->
                    paymentService.writeOff(
                            id, asked.optional("document", asked::text), asked.optional("amount", asked::money), day);
                default -> paymentService.reverse(asked.id("entry"), day);
            };
        });
    }
}
