package pl.zdroj.reports.customer.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.collections4.ListUtils;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.delivery.outbox.web.DeliveryCells;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Downloads;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.receivables.cash.CashService;
import pl.zdroj.receivables.cash.Voucher;
import pl.zdroj.receivables.cash.web.CashPages;
import pl.zdroj.receivables.payments.PaymentState;
import pl.zdroj.register.inbox.InboxItem;
import pl.zdroj.register.inbox.web.InboxTable;
import pl.zdroj.reports.customer.CustomerCards;
import pl.zdroj.reports.customer.CustomerContacts;
import pl.zdroj.reports.customer.CustomerDocuments;
import pl.zdroj.reports.customer.CustomerRecords;
import pl.zdroj.reports.customer.Privacy;

/** The first tab of a customer's card, and its forms. */
@Controller
public record OverviewPages(
        CustomerDocuments customerDocuments,
        CustomerRecords customerRecords,
        CustomerContacts customerContacts,
        CashService cashService,
        Privacy privacy) {
    private static final int RECENT = 12;

    Screen overview(PageRequest request, AccountScreens.Heading heading) throws IOException {
        return new AccountScreens.Card(
                heading, facts(heading.card()), tables(request, heading.id()), customerContacts.hasPortal());
    }

    private static List<Fact> facts(CustomerCards.Card card) {
        Account row = card.account();
        Address mailing = row.customer().contact().mailing();
        List<Text> meters = card.meters().stream()
                .filter(log -> log.meter().removed() == null)
                .map(log -> log.readings().isEmpty()
                        ? Text.plain(log.meter().id())
                        : Text.of(
                                "console.meter_at",
                                log.meter().id(),
                                log.meter().role().label(),
                                log.readings().get(log.readings().size() - 1).value(),
                                log.readings().get(log.readings().size() - 1).date()))
                .toList();
        return Fact.known(
                "address", row.buyer().address().line(),
                "supply_address", row.supply().address(),
                "recipient",
                        row.buyer().recipient() == null
                                ? null
                                : List.of(
                                        row.buyer().premises().name(),
                                        row.buyer().premises().line()),
                "mailing", mailing == null ? null : List.of(mailing.name(), mailing.line()),
                "nip", row.buyer().nip(),
                "phone", row.details().phone(),
                "email", row.customer().contact().email(),
                "delivery", row.customer().contact().delivery(),
                "contract",
                        row.contract().hasPeriods()
                                ? Text.of(
                                        row.contract().end() == null ? "console.since" : "console.since_until",
                                        row.contract().start(),
                                        requireNonNullElse(row.contract().end(), ""))
                                : null,
                "services",
                        row.contract().hasPeriods()
                                ? List.of(
                                        row.supply().services(),
                                        Words.choice("class", row.supply().customerClass()),
                                        Words.choice(
                                                "cycle",
                                                Integer.toString(row.contract().cycle())))
                                : row.supply().services(),
                "group", card.groups(),
                "route", row.arranged().route(),
                "payer_account",
                        row.arranged().payer() == null
                                ? null
                                : Link.account(requireNonNull(row.arranged().payer())),
                "building",
                        row.supply().building() == null
                                ? null
                                : Link.account(row.supply().building()),
                "bank_account", card.bankAccount().spaced(),
                "meters", meters.isEmpty() ? null : new Cells.Lines(meters));
    }

    private List<Table> tables(PageRequest request, String id) throws IOException {
        List<Table> tables = new ArrayList<>();
        tables.add(new TableOf<>("documents", customerDocuments.documents(id))
                .cell("number", sent -> Link.document(sent.line().number()))
                .day("issued", sent -> sent.line().issued())
                .cell(
                        "for",
                        sent -> sent.line().type() == DocumentType.INVOICE
                                ? Cells.of(sent.line().period())
                                : Cells.of(CardTables.type(sent.line())))
                .money("gross", sent -> sent.line().amount())
                .day("due", CustomerDocuments.Sent::due)
                .cell("paid", sent -> CardTables.paidOnCardOf(id, sent))
                .cell(
                        "sent",
                        sent -> new Cells.Lines(sent.deliveries().stream()
                                .map(DeliveryCells::delivery)
                                .toList()))
                .buttons(sent -> ListUtils.union(
                        List.of(Link.pdf(sent.line().number())),
                        DeliveryCells.remedies(sent.deliveries()).stream()
                                .filter(act -> ((Cells.Act) act).deed().equals("resend"))
                                .toList()))
                .perPage(RECENT)
                .shown(request));
        tables.add(new TableOf<>("payments", customerRecords.payments(id))
                .day("date", booked -> booked.payment().date())
                .money("amount", booked -> booked.shareOf(id))
                .text("payer", booked -> booked.payment().payer())
                .cell(
                        "title",
                        booked -> booked.allotment().pair().isEmpty()
                                ? Cells.of(booked.payment().title())
                                : new Cells.Parts(
                                        List.of(Cells.of(booked.payment().title()), Cells.of(booked.message()))))
                .buttons(booked -> booked.state() == PaymentState.RETURNED
                        ? List.of()
                        : List.of(new Cells.Act("/payments", "unassign", Map.of("id", booked.id(), "from", id))))
                .perPage(RECENT)
                .shown(request));
        List<Voucher> vouchers = cashService.ofAccount(id);
        if (!vouchers.isEmpty()) {
            tables.add(CashPages.vouchers(vouchers).perPage(RECENT).shown(request));
        }
        List<InboxItem> told = customerContacts.told(id);
        if (!told.isEmpty()) {
            tables.add(InboxTable.columns(new TableOf<>("inbox", told))
                    .perPage(RECENT)
                    .shown(request));
        }
        List<OldInvoice> old = customerDocuments.oldInvoices(id);
        if (!old.isEmpty()) {
            tables.add(CardTables.oldInvoices(old).perPage(RECENT).shown(request));
        }
        return tables;
    }

    record Note(String id, String note) {}

    @PostMapping("/accounts/note")
    ResponseEntity<?> note(Submission form, Note typed) throws IOException {
        return form.onCardOf(typed.id())
                .tell(customerContacts.addNote(
                        typed.id(), typed.note(), form.request().authorWithAnyReason()));
    }

    record Named(String id) {}

    /** It is logged, so it is a form and not a link. */
    @PostMapping("/accounts/data")
    ResponseEntity<?> personalData(PageRequest request, Named account) throws IOException {
        return Downloads.of(
                account.id() + ".zip",
                out -> privacy.disclose(account.id(), request.language, out, request.authorWithAnyReason()));
    }
}
