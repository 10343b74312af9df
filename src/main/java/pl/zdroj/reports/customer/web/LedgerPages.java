package pl.zdroj.reports.customer.web;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;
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
import pl.zdroj.reports.customer.CustomerDocuments;
import pl.zdroj.reports.customer.CustomerRecords;

/** An account's entries, and those that finance makes on it by hand. */
@Controller
public record LedgerPages(
        WorkingDate workingDate,
        RefundPages refundPages,
        CustomerRecords customerRecords,
        CustomerDocuments customerDocuments,
        PaymentService paymentService,
        RefundService refundService) {

    Screen ledger(PageRequest asked, AccountScreens.Heading heading) throws IOException {
        Table entries = new TableOf<>("entries", customerRecords.entries(heading.id()))
                .day("date", booked -> booked.posted().entry().booked())
                .keyword("kind", booked -> booked.posted().entry().kind())
                .cell(
                        "reference",
                        booked -> booked.posted().entry().isDocument()
                                ? Link.document(booked.posted().entry().reference())
                                : Cells.of(booked.posted().entry().reference()))
                .day("due", booked -> booked.posted().entry().due())
                .money("amount", booked -> booked.posted().entry().owed())
                .money("balance", CustomerRecords.Booked::balance)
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
        List<Field.Option> open = customerDocuments.documents(heading.id()).stream()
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

    record Transfer(
            String id,
            @Nullable Money amount,
            @Nullable BankAccount bankAddress,
            @Nullable LocalDate date) {}

    @PostMapping(path = "/accounts/entry", params = "do=refund")
    ResponseEntity<?> refund(Submission form, Transfer typed) throws IOException {
        return enter(
                form,
                typed.id(),
                refundService.transfer(typed.id(), typed.amount(), typed.bankAddress(), day(typed.date())));
    }

    @PostMapping(path = "/accounts/entry", params = "do=record_refund")
    ResponseEntity<?> recordRefund(Submission form, Transfer typed) throws IOException {
        return enter(form, typed.id(), refundService.recordTransfer(typed.id(), typed.amount(), day(typed.date())));
    }

    record WriteOff(
            String id,
            @Nullable String document,
            @Nullable Money amount,
            @Nullable LocalDate date) {}

    @PostMapping(path = "/accounts/entry", params = "do=write_off")
    ResponseEntity<?> writeOff(Submission form, WriteOff typed) throws IOException {
        return enter(
                form,
                typed.id(),
                paymentService.writeOff(typed.id(), typed.document(), typed.amount(), day(typed.date())));
    }

    record Reversal(String id, long entry, @Nullable LocalDate date) {}

    @PostMapping(path = "/accounts/entry", params = "do=reverse")
    ResponseEntity<?> reverse(Submission form, Reversal typed) throws IOException {
        return enter(form, typed.id(), paymentService.reverse(typed.entry(), day(typed.date())));
    }

    private LocalDate day(@Nullable LocalDate typed) {
        return typed == null ? workingDate.get() : typed;
    }

    private static ResponseEntity<?> enter(Submission form, String account, Proposal entry) throws IOException {
        return OverviewPages.onCard(form, account).carryOut(Submission.Reason.REQUIRED, entry);
    }
}
