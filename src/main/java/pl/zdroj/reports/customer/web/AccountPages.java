package pl.zdroj.reports.customer.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.collections4.ListUtils;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.delivery.outbox.web.DeliveryCells;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Chart;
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
import pl.zdroj.receivables.dunning.web.DebtPages;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.receivables.refunds.RefundService;
import pl.zdroj.register.edits.History;
import pl.zdroj.register.edits.RegisterRow;
import pl.zdroj.register.edits.web.RowTable;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.inbox.InboxItem;
import pl.zdroj.register.inbox.web.InboxTable;
import pl.zdroj.reports.customer.CustomerCards;
import pl.zdroj.reports.customer.Privacy;

/** A customer's card. */
@Controller
public record AccountPages(
        WorkingDate workingDate,
        LedgerPages ledgerPages,
        DebtPages debtPages,
        CustomerCards customerCards,
        Privacy privacy,
        CashService cashService,
        RefundService refundService) {
    private static final int RECENT = 12;

    /** The rest of these rows' many columns are in their forms. */
    private static final Map<InputKind, List<String>> SHOWN = Map.of(
            InputKind.ACCOUNTS,
                    List.of(
                            "valid_from",
                            "name",
                            "class",
                            "services",
                            "cycle",
                            "delivery",
                            "end",
                            "water_group",
                            "sewage_group",
                            "payer"),
            InputKind.METERS,
                    List.of(
                            "meter",
                            "role",
                            "installed",
                            "removed",
                            "share",
                            "share_from",
                            "place",
                            "seal",
                            "legalisation_year",
                            "legalised_until"));

    @GetMapping("/accounts/one")
    ResponseEntity<?> card(PageRequest asked) throws IOException {
        AccountScreens.Heading heading = heading(asked.text("id"), asked.text("tab"));
        return asked.show(
                switch (heading.tab()) {
                    case "readings" -> readings(asked, heading);
                    case "charges" ->
                        rows(
                                asked,
                                heading,
                                List.of(InputKind.CHARGES, InputKind.UNMETERED, InputKind.SAMPLES, InputKind.LIMITS));
                    case "contract" -> rows(asked, heading, List.of(InputKind.ACCOUNTS, InputKind.METERS));
                    case "ledger" -> ledgerPages.ledger(asked, heading);
                    case "debts" -> new AccountScreens.CardDebts(heading, debtPages.card(asked, heading.id()));
                    case "history" -> history(asked, heading);
                    default ->
                        new AccountScreens.Card(
                                heading,
                                facts(heading.card()),
                                overviewTables(asked, heading.id()),
                                customerCards.hasPortal());
                });
    }

    private AccountScreens.Heading heading(String id, String tab) throws IOException {
        CustomerCards.Card card = customerCards.card(id);
        List<Fact> tiles = new ArrayList<>(List.of(
                Fact.of(
                        card.balance().signum() < 0 ? "overpaid" : "owed",
                        card.balance().abs()),
                Fact.of("overdue", card.overdue(), card.overdue().signum() > 0),
                Fact.of("billed_to", requireNonNullElse(card.standing().billedTo(), "–")),
                Fact.of("next_period", card.next().<Object>map(days -> days).orElse("–"))));
        refundService.askedBy(id).ifPresent(refund -> tiles.add(1, Fact.of("to_refund", refund.amount())));
        return new AccountScreens.Heading(card, tiles, tab);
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

    private List<Table> overviewTables(PageRequest asked, String id) throws IOException {
        List<Table> tables = new ArrayList<>();
        tables.add(new TableOf<>("documents", customerCards.documents(id))
                .column("number", sent -> Link.document(sent.line().number()))
                .column("issued", sent -> sent.line().issued())
                .column(
                        "for",
                        sent -> sent.line().type() == DocumentType.INVOICE
                                ? sent.line().period()
                                : sent.line().corrects().isEmpty()
                                        ? sent.line().type()
                                        : Text.of(
                                                "console.corrects", sent.line().corrects()))
                .column("gross", sent -> sent.line().amount())
                .column("due", CustomerCards.Sent::due)
                .column("paid", sent -> CardTables.paidOnCardOf(id, sent))
                .column(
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
                .shown(asked));
        tables.add(new TableOf<>("payments", customerCards.payments(id))
                .column("date", booked -> booked.payment().date())
                .column("amount", booked -> booked.shareOf(id))
                .column("payer", booked -> booked.payment().payer())
                .column(
                        "title",
                        booked -> booked.allotment().pair().isEmpty()
                                ? booked.payment().title()
                                : List.of(booked.payment().title(), booked.message()))
                .buttons(booked -> booked.state() == Payments.State.RETURNED
                        ? List.of()
                        : List.of(new Cells.Act("/payments", "unassign", Map.of("id", booked.id(), "from", id))))
                .perPage(RECENT)
                .shown(asked));
        List<Voucher> vouchers = cashService.ofAccount(id);
        if (!vouchers.isEmpty()) {
            tables.add(CashPages.vouchers(vouchers).perPage(RECENT).shown(asked));
        }
        List<InboxItem> told = customerCards.told(id);
        if (!told.isEmpty()) {
            tables.add(InboxTable.columns(new TableOf<>("inbox", told))
                    .perPage(RECENT)
                    .shown(asked));
        }
        List<OldInvoice> old = customerCards.oldInvoices(id);
        if (!old.isEmpty()) {
            tables.add(CardTables.oldInvoices(old).perPage(RECENT).shown(asked));
        }
        return tables;
    }

    private static Screen readings(PageRequest asked, AccountScreens.Heading heading) throws IOException {
        Chart use = Chart.of(
                Text.of("console.use"),
                heading.card().standing().recentUse().stream()
                        .map(past -> new Chart.Column(
                                YearMonth.from(past.period().last()),
                                past.volume().m3().setScale(1, RoundingMode.HALF_UP),
                                past.estimated()))
                        .toList());
        return new AccountScreens.CardReadings(
                heading,
                use,
                CardTables.readings(
                                "readings",
                                heading.id(),
                                CardTables.reads(heading.card().meters()))
                        .shown(asked));
    }

    private Screen rows(PageRequest asked, AccountScreens.Heading heading, List<InputKind> kinds) throws IOException {
        List<Table> tables = new ArrayList<>();
        List<Cells.Change> adding = new ArrayList<>();
        Set<String> billed = customerCards.billedCharges(heading.id());
        for (InputKind kind : kinds) {
            List<String> columns =
                    SHOWN.getOrDefault(kind, ListUtils.subtract(kind.templateColumns(), List.of("account", "status")));
            TableOf<RegisterRow> table =
                    RowTable.of(kind, customerCards.rows(heading.id(), kind), columns, asked.here());
            if (kind == InputKind.CHARGES) {
                table.column("invoiced", row -> billed.contains(row.owner()) ? Spelling.word("yes") : "");
            }
            tables.add(table.shown(asked, Text.of("table.rows_of_" + kind.code())));
            if (kind != InputKind.ACCOUNTS) {
                adding.add(new Cells.Change(new Link(
                        Link.to("/rows", "kind", kind.code(), "account", heading.id(), "back", asked.here()),
                        Text.of("add." + kind.code()))));
            }
        }
        return new AccountScreens.CardRows(
                heading,
                tables,
                adding,
                kinds.contains(InputKind.CHARGES) && !tables.get(0).rows().isEmpty(),
                workingDate.get());
    }

    private Screen history(PageRequest asked, AccountScreens.Heading heading) throws IOException {
        Table changes = new TableOf<>("history", customerCards.history(heading.id()))
                .column("date", History.CellChange::day)
                .column("what", change -> Text.of("row_of." + change.kind().code()))
                .column("key", change -> (change.owner() + " " + change.key()).strip())
                .column("column", change -> CellWords.label(change.kind(), change.column()))
                .column("before", change -> CellWords.value(change.kind(), change.column(), change.before()))
                .column("after", change -> CellWords.value(change.kind(), change.column(), change.after()))
                .column("who", History.CellChange::author)
                .column(
                        "file",
                        change -> change.file().isEmpty()
                                ? ""
                                : Text.of("console.file_line", change.file(), change.line()))
                .shown(asked);
        return new AccountScreens.CardRows(heading, List.of(changes), List.of(), false, workingDate.get());
    }

    @PostMapping("/accounts/note")
    ResponseEntity<?> note(PageRequest asked) throws IOException {
        Submission form = new Submission(asked, Link.account(asked.text("id")).href());
        return form.attempt(() ->
                form.tell(customerCards.addNote(asked.text("id"), asked.text("note"), asked.handWithAnyReason())));
    }

    /** It is logged, so it is a form and not a link. */
    @PostMapping("/accounts/data")
    ResponseEntity<?> personalData(PageRequest asked) throws IOException {
        return Downloads.of(
                asked.text("id") + ".zip",
                out -> privacy.disclose(asked.text("id"), asked.language, out, asked.handWithAnyReason()));
    }
}
