package pl.zdroj.reports.customer;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.invoicing.documents.AccountDocuments;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.RunRules;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.rating.bill.Forecast;
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.receivables.payments.ManualEntries;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.register.edits.History;
import pl.zdroj.register.edits.RegisterRow;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.inbox.Inbox;
import pl.zdroj.register.inbox.InboxItem;
import pl.zdroj.register.store.CurrentAccounts;
import pl.zdroj.register.store.Holds;
import pl.zdroj.register.store.Notes;
import pl.zdroj.register.store.OldInvoices;
import pl.zdroj.tariffs.model.Service;

/** All that a clerk needs to answer a customer. */
public record CustomerCards(
        Sql sql,
        Books books,
        WorkingDate workingDate,
        CurrentAccounts currentAccounts,
        OutboxService outboxService,
        Supplier<DocumentSettings> documentSettings,
        BooleanSupplier portalIsOn) {

    /**
     * @param next the period that is to be billed next
     * @param groups those of its last invoice, in words
     */
    public record Card(
            Account account,
            Optional<Hold> hold,
            Money balance,
            Money overdue,
            CarryOver standing,
            Optional<DayRange> next,
            BankAccount bankAccount,
            List<Text> groups,
            List<Customers.MeterReadings> meters,
            List<Notes.Note> notes) {}

    /** Whether a document is paid. */
    public enum Payment implements Keyword {
        PAID,
        OPEN,
        OVERDUE,
        WRITTEN_OFF,
        /** It asks for nothing of its own. */
        NONE
    }

    /** @param deliveries one for each channel that it has been in */
    public record Sent(IssuedLine line, LocalDate due, Payment payment, Money open, List<OutboxEntry> deliveries) {
        Sent asShare(Money share) {
            return new Sent(line.withAmount(share), due, Payment.NONE, Money.ZERO, deliveries);
        }
    }

    /** @param reversible whether it is a refund or a write-off that stands */
    public record Booked(Entry.Posted posted, Money balance, boolean reversible) {}

    public Card card(String id) throws IOException {

        AccountData dossier = dossier(sql, id);
        LocalDate today = workingDate.get();
        AccountBooks accountBooks = new AccountBooks(sql);
        Money overdue = Money.sum(
                accountBooks.of(id).settledOn(today).debts(),
                debt -> debt.due().isBefore(today) ? debt.open() : Money.ZERO);
        List<Text> groups = Stream.of(Service.values())
                .flatMap(service -> Customers.billedGroup(dossier, service)
                        .map(choice -> Text.of("place.file", service.label(), choice.group()))
                        .stream())
                .toList();
        Optional<DayRange> next = nextPeriod(sql, dossier).map(BillingPeriod::days);
        return new Card(
                new AccountRows(dossier.rows()).on(today),
                Optional.ofNullable(new Holds(sql).of(List.of(id)).get(id)),
                accountBooks.toPay(id),
                overdue,
                dossier.past().standing(),
                next,
                documentSettings.get().bankAccounts(sql, List.of(id)).apply(id),
                groups,
                Customers.meters(dossier),
                new Notes(sql).of(id));
    }

    private static Optional<BillingPeriod> nextPeriod(Sql sql, AccountData dossier) {
        return new Runs(sql).last().flatMap(run -> Forecast.nextPeriod(dossier, RunRules.of(sql, run)));
    }

    private static AccountData dossier(Sql sql, String id) {
        return Optional.of(new AccountDataLoader(sql).of(List.of(id)).get(0))
                .filter(found -> !found.rows().isEmpty())
                .orElseThrow(() -> Refusal.of("cli.unknown_account", id));
    }

    /**
     * Its documents and letters, the newest first. One of its payer's that has a bill of its own comes with that bill's amount, and
     * asks nothing of this account.
     */
    public List<Sent> documents(String id) throws IOException {
        outboxService.queueDocuments();

        List<Document> documents = new AccountDocuments(sql).of(id);
        Map<String, Money> shares = new AccountDocuments(sql).sharesOf(id, documents);
        return sent(sql, documents, new Letters(sql).ofAccounts(List.of(id)).getOrDefault(id, List.of())).stream()
                .map(sent -> Optional.ofNullable(shares.get(sent.line().number()))
                        .map(sent::asShare)
                        .orElse(sent))
                .toList();
    }

    /** None for an invoice of the previous system. */
    public Optional<Sent> document(String number) throws IOException {
        outboxService.queueDocuments();
        return sent(sql, new Documents(sql).byNumbers(List.of(number)), new Letters(sql).byNumbers(List.of(number)))
                .stream()
                .findFirst();
    }

    public List<Sent> sent(Sql sql, List<Document> documents, List<Letter> letters) {
        Map<IssuedLine, LocalDate> dues = new LinkedHashMap<>();
        documents.forEach(document -> dues.put(IssuedLine.of(document), document.due()));
        letters.forEach(letter -> dues.put(IssuedLine.of(letter), letter.due()));
        LocalDate today = workingDate.get();
        Map<String, Debt> debts = new HashMap<>();
        List<String> accounts =
                dues.keySet().stream().map(IssuedLine::account).distinct().toList();
        accounts.stream()
                .map(new AccountBooks(sql).of(accounts))
                .forEach(book -> book.settledOn(today).debts().stream()
                        .filter(debt -> debt.entry().kind() != Entry.EntryType.OPENING)
                        .forEach(debt -> debts.put(debt.entry().reference(), debt)));
        Map<String, List<OutboxEntry>> deliveries = new Outbox(sql)
                .of(dues.keySet().stream().map(IssuedLine::number).toList()).stream()
                        .sorted(Comparator.comparing(OutboxEntry::channel))
                        .collect(groupingBy(OutboxEntry::number));
        List<Sent> sent = new ArrayList<>();
        dues.forEach((line, due) -> {
            Optional<Debt> debt = Optional.ofNullable(debts.get(line.number()));
            sent.add(
                    0,
                    new Sent(
                            line,
                            due,
                            debt.map(owed -> payment(owed, today)).orElse(Payment.NONE),
                            debt.map(Debt::open).orElse(Money.ZERO),
                            deliveries.getOrDefault(line.number(), List.of())));
        });
        sent.sort(Comparator.comparing((Sent document) -> document.line().issued())
                .reversed());
        return sent;
    }

    private static Payment payment(Debt debt, LocalDate today) {
        if (debt.open().signum() > 0) {
            return debt.due().isBefore(today) ? Payment.OVERDUE : Payment.OPEN;
        }
        return debt.parts().isEmpty()
                ? Payment.NONE
                : debt.parts().stream().anyMatch(Debt.Part::waived) ? Payment.WRITTEN_OFF : Payment.PAID;
    }

    public List<OldInvoice> oldInvoices(String id) throws IOException {
        return new OldInvoices(sql).of(id);
    }

    public Optional<OldInvoice> oldInvoice(String number) throws IOException {
        return new OldInvoices(sql).byNumber(number);
    }

    /** The newest first. */
    public List<Payments.Booked> payments(String id) throws IOException {
        return new Payments(sql)
                .ofAccount(id).stream()
                        .sorted(Comparator.comparing((Payments.Booked booked) ->
                                        booked.payment().date())
                                .thenComparing(Payments.Booked::entry)
                                .reversed())
                        .toList();
    }

    /** The newest first. */
    public List<Booked> entries(String id) throws IOException {

        List<Entry.Posted> entries = new Journal(sql).of(id);
        Set<Long> standing =
                Entry.standing(entries).stream().map(Entry.Posted::id).collect(toSet());
        Deque<Booked> booked = new ArrayDeque<>();
        for (Entry.Posted posted : entries) {
            Money before = booked.isEmpty() ? Money.ZERO : booked.getFirst().balance();
            booked.push(new Booked(
                    posted,
                    before.plus(posted.entry().owed()),
                    standing.contains(posted.id()) && ManualEntries.isReversible(posted.entry())));
        }
        return List.copyOf(booked);
    }

    /** Its rows of one kind. */
    public List<RegisterRow> rows(String id, InputKind kind) throws IOException {
        return RegisterRow.of(
                sql,
                kind,
                kind == InputKind.CHARGES
                        ? dossier(sql, id).charges().all().stream()
                                .map(Charge::id)
                                .toList()
                        : List.of(id));
    }

    /** The ids of its one-off charges that are on an invoice. */
    public Set<String> billedCharges(String id) throws IOException {
        return dossier(sql, id).charges().billed();
    }

    /** The newest first. */
    public List<History.CellChange> history(String id) throws IOException {
        return new History(sql)
                .of(id).stream()
                        .sorted(Comparator.comparingLong(History.CellChange::id).reversed())
                        .toList();
    }

    public ChangeResult addNote(String id, String text, ChangeAuthor by) throws IOException {
        return books.propose(hand -> {
                    boolean added = new Notes(sql).add(id, new Notes.Note(hand.when(), hand.who(), text));
                    ChangeResult done = ChangeResult.of(List.of(Text.of("notes.added", currentAccounts.named(id))), id);
                    return added ? done : done.repeated(Text.of("notes.repeated"));
                })
                .carryOut(by);
    }

    /** What the customer, a reader or a radio has told the office, the newest first. */
    public List<InboxItem> told(String id) {
        return new Inbox(sql).of(id);
    }

    public boolean hasPortal() {
        return portalIsOn.getAsBoolean();
    }
}
