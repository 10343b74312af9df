package pl.zdroj.reports.exports;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.zdroj.invoicing.documents.Content;
import pl.zdroj.invoicing.documents.ContentTables;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.receivables.cash.Voucher;
import pl.zdroj.receivables.cash.VoucherStore;
import pl.zdroj.receivables.payments.PaymentState;
import pl.zdroj.receivables.payments.Payments;

/** Sets each register beside the journal, and names what lies between them. An entry counts on the day that it is booked, so a closed month's journal never moves. */
public record Reconciliation(
        Journal journal,
        AccountBooks accountBooks,
        SalesRegister register,
        ContentTables contentTables,
        TaxMonths taxMonths,
        Payments payments,
        VoucherStore vouchers) {
    private static final int MOST_NAMED = 5000;
    private static final List<LedgerRole> SALES =
            List.of(LedgerRole.WATER, LedgerRole.SEWAGE, LedgerRole.SURCHARGES, LedgerRole.ITEMS);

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

        String name() {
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

    /** The comparisons of one reconciliation, in the order in which they are shown. */
    private static final class Sheet {
        final List<Comparison> all = new ArrayList<>();
        final Comparison vat = add("vat");
        final Comparison sales = add("sales");
        final Comparison jpk = add("jpk");
        final Comparison balances = add("balances");
        final Comparison cash = add("cash");
        final Comparison cards = add("cards");
        final Comparison bank = add("bank");
        final Comparison refunds = add("refunds");
        final Comparison suspense = add("suspense");

        private Comparison add(String name) {
            Comparison comparison = new Comparison(name);
            all.add(comparison);
            return comparison;
        }
    }

    List<Comparison> of(DayRange days) {
        Sheet sheet = new Sheet();
        BankReconciliation bank = new BankReconciliation(days, sheet.bank, sheet.refunds);
        for (Entry.Posted posted : Pages.flat(journal.after(0))) {
            readEntry(posted.entry(), days, sheet);
            bank.read(posted);
        }
        register.issuedIn(days).forEach(page -> readDocuments(page, days, sheet));
        taxMonths.of(days).forEach(taxed -> readReturn(taxed.document(), days, sheet.jpk));
        // By open items, as the aging and the letters have them.
        for (List<String> page : journal.accounts()) {
            page.stream()
                    .map(accountBooks.of(page))
                    .forEach(book ->
                            sheet.balances.stated(book.settledOn(days.last()).balance()));
        }
        Stream.of(PaymentState.values())
                .filter(PaymentState::isOnSuspenseAccount)
                .forEach(state -> payments.in(state).forEach(waiting -> sheet.suspense.stated(waiting.left())));
        bank.readStatements(payments);
        for (Voucher voucher : vouchers.in(days)) {
            (voucher.method() == Voucher.Method.CASH ? sheet.cash : sheet.cards).stated(voucher.amount());
        }
        return List.copyOf(sheet.all);
    }

    private static void readEntry(Entry entry, DayRange days, Sheet sheet) {
        if (entry.booked().isAfter(days.last())) {
            // The list is today's, so what has come to it or left it since is taken back.
            sheet.suspense.stated(entry.on(LedgerRole.SUSPENSE));
        } else {
            sheet.suspense.booked(entry.on(LedgerRole.SUSPENSE).negated());
            sheet.balances.booked(entry.owed());
        }
        if (days.contains(entry.booked())) {
            sheet.vat.booked(entry.on(LedgerRole.VAT).negated());
            sheet.jpk.booked(entry.on(LedgerRole.VAT).negated());
            sheet.sales.booked(Money.sum(SALES, entry::on).negated());
            sheet.cash.booked(entry.on(LedgerRole.CASH));
            sheet.cards.booked(entry.on(LedgerRole.CARDS));
        }
    }

    private void readDocuments(List<Document> page, DayRange days, Sheet sheet) {
        for (Content content : contentTables.of(page)) {
            sheet.vat.stated(content.totals().vat());
            sheet.sales.stated(Money.sum(content.lines(), Line::net));
        }
        Map<Long, LocalDate> taxDays = taxMonths.taxDays(page);
        for (Document document : page) {
            LocalDate taxDay = taxDays.get(document.id());
            String number = document.number().text();
            if (taxDay == null) {
                sheet.jpk.explain(
                        Text.of("reconcile.not_in_ksef", number), document.vat().negated());
            } else if (!days.contains(taxDay)) {
                sheet.jpk.explain(
                        Text.of("reconcile.taxed_earlier", number, YearMonth.from(taxDay)),
                        document.vat().negated());
            }
        }
    }

    /** @param document one in the VAT returns of these days */
    private static void readReturn(Document document, DayRange days, Comparison jpk) {
        jpk.stated(document.vat());
        if (!days.contains(document.issued())) {
            String why = document.issued().isAfter(days.last()) ? "reconcile.issued_later" : "reconcile.issued_earlier";
            jpk.explain(Text.of(why, document.number().text(), document.issued()), document.vat());
        }
    }
}
