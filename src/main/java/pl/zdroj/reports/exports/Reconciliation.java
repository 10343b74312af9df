package pl.zdroj.reports.exports;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.zdroj.invoicing.documents.Content;
import pl.zdroj.invoicing.documents.ContentTables;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.receivables.cash.Voucher;
import pl.zdroj.receivables.cash.VoucherStore;
import pl.zdroj.receivables.payments.Payments;

/** Sets each register beside the journal, and names what lies between them. An entry counts on the day that it is booked, so a closed month's journal never moves. */
public final class Reconciliation {
    private static final int MOST_NAMED = 5000;

    private final Sql sql;
    private final DayRange days;
    private final Map<String, Comparison> comparisons = new LinkedHashMap<>();

    public enum Verdict implements Labelled {
        AGREES,
        /** The listed items are the whole difference. */
        EXPLAINED,
        DIFFERS;

        @Override
        public Text label() {
            return Text.of("verdict." + code());
        }
    }

    /** Something that one side has and the other rightly lacks. Its amount is the register's less the journal's. */
    public record Item(Text what, Money amount) {}

    /** One register's total, and the journal's. */
    public static final class Comparison {
        private final String name;
        private final List<Item> items = new ArrayList<>();
        private Money register = Money.ZERO;
        private Money journal = Money.ZERO;

        Comparison(String name) {
            this.name = name;
        }

        public String name() {
            return name;
        }

        public Text title() {
            return Text.of("reconcile." + name);
        }

        public Money register() {
            return register;
        }

        public Money journal() {
            return journal;
        }

        public Money difference() {
            return register.minus(journal);
        }

        public List<Item> items() {
            return List.copyOf(items);
        }

        public Verdict verdict() {
            return !difference().equals(Money.sum(items, Item::amount))
                    ? Verdict.DIFFERS
                    : items.isEmpty() ? Verdict.AGREES : Verdict.EXPLAINED;
        }

        void stated(Money amount) {
            register = register.plus(amount);
        }

        void booked(Money amount) {
            journal = journal.plus(amount);
        }

        void explain(Text what, Money amount) {
            if (items.size() > MOST_NAMED) {
                items.add(new Item(
                        Text.of("reconcile.others"),
                        items.remove(MOST_NAMED).amount().plus(amount)));
            } else if (amount.signum() != 0) {
                items.add(new Item(what, amount));
            }
        }
    }

    private Reconciliation(Sql sql, DayRange days) {
        this.sql = sql;
        this.days = days;
        Stream.of("vat", "sales", "jpk", "balances", "cash", "cards", "bank", "refunds", "suspense")
                .forEach(name -> comparisons.put(name, new Comparison(name)));
    }

    /**
     * @param inJpk the documents in the VAT returns of these days
     * @param taxed by id, the days that decide the returns of some documents; none for one that is in no return
     */
    public static List<Comparison> of(
            Sql sql, DayRange days, Iterable<Document> inJpk, Function<List<Document>, Map<Long, LocalDate>> taxed) {
        Reconciliation books = new Reconciliation(sql, days);
        BankReconciliation bank = new BankReconciliation(sql, days, books.get("bank"), books.get("refunds"));
        books.readJournal(bank);
        books.readDocuments(inJpk, taxed);
        books.readBalances();
        books.readSuspense();
        bank.readStatements();
        new VoucherStore(sql)
                .in(days)
                .forEach(voucher ->
                        books.stated(voucher.method() == Voucher.Method.CASH ? "cash" : "cards", voucher.amount()));
        return List.copyOf(books.comparisons.values());
    }

    private void readJournal(BankReconciliation bank) {
        Journal journal = new Journal(sql);
        for (Entry.Posted posted : Pages.flat(journal.after(0))) {
            Entry entry = posted.entry();
            if (entry.booked().isAfter(days.last())) {
                // The list is today's, so what has come to it or left it since is taken back.
                stated("suspense", entry.on(LedgerRole.SUSPENSE));
            } else {
                booked("suspense", entry.on(LedgerRole.SUSPENSE).negated());
                booked("balances", entry.owed());
            }
            if (days.contains(entry.booked())) {
                booked("vat", entry.on(LedgerRole.VAT).negated());
                booked("jpk", entry.on(LedgerRole.VAT).negated());
                booked(
                        "sales",
                        Money.sum(
                                        List.of(
                                                LedgerRole.WATER,
                                                LedgerRole.SEWAGE,
                                                LedgerRole.SURCHARGES,
                                                LedgerRole.ITEMS),
                                        entry::on)
                                .negated());
                booked("cash", entry.on(LedgerRole.CASH));
                booked("cards", entry.on(LedgerRole.CARDS));
            }
            bank.read(posted);
        }
    }

    private void readDocuments(Iterable<Document> inJpk, Function<List<Document>, Map<Long, LocalDate>> taxed) {
        Documents documents = new Documents(sql);
        for (List<Document> page : documents.in(documents.issuedIn(days))) {
            Map<Long, LocalDate> taxDays = taxed.apply(page);
            for (Content content : new ContentTables(sql).of(page)) {
                stated("vat", content.totals().vat());
                stated("sales", Money.sum(content.lines(), Line::net));
            }
            for (Document document : page) {
                LocalDate taxDay = taxDays.get(document.id());
                if (taxDay == null) {
                    get("jpk")
                            .explain(
                                    Text.of(
                                            "reconcile.not_in_ksef",
                                            document.number().text()),
                                    document.vat().negated());
                } else if (!days.contains(taxDay)) {
                    get("jpk")
                            .explain(
                                    Text.of(
                                            "reconcile.taxed_earlier",
                                            document.number().text(),
                                            YearMonth.from(taxDay)),
                                    document.vat().negated());
                }
            }
        }
        for (Document document : inJpk) {
            stated("jpk", document.vat());
            if (!days.contains(document.issued())) {
                get("jpk")
                        .explain(
                                Text.of(
                                        document.issued().isAfter(days.last())
                                                ? "reconcile.issued_later"
                                                : "reconcile.issued_earlier",
                                        document.number().text(),
                                        document.issued()),
                                document.vat());
            }
        }
    }

    /** By open items, as the aging and the letters have them. */
    private void readBalances() {
        Journal journal = new Journal(sql);
        for (List<String> page : journal.accounts()) {
            page.stream()
                    .map(new AccountBooks(sql).of(page))
                    .forEach(book ->
                            stated("balances", book.settledOn(days.last()).balance()));
        }
    }

    private void readSuspense() {
        Stream.of(Payments.State.values())
                .filter(Payments.State::isOnSuspenseAccount)
                .forEach(state -> new Payments(sql).in(state).forEach(waiting -> stated("suspense", waiting.left())));
    }

    private void stated(String name, Money amount) {
        get(name).stated(amount);
    }

    private void booked(String name, Money amount) {
        get(name).booked(amount);
    }

    private Comparison get(String name) {
        return requireNonNull(comparisons.get(name));
    }
}
