package pl.zdroj.reports.exports;

import static java.util.stream.Collectors.toMap;
import static pl.zdroj.reports.exports.Export.Filter.ACCOUNT;
import static pl.zdroj.reports.exports.Export.Filter.AS_OF;
import static pl.zdroj.reports.exports.Export.Filter.DAYS;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.AccountBook;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.ledger.model.Settlement;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.table.ListingOf;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;

/** The journal, and what it says of each account. */
public record LedgerExports(
        Journal journal, AccountBooks accountBooks, InputRows inputRows, Reconciliation reconciliation) {
    /** The most days overdue in each column of the aging but the last. */
    private static final List<Integer> AGES = List.of(0, 30, 60, 90, 180, 365);

    static final List<Export> ALL = List.of(
            Export.table("journal", (from, order) -> from.ledger().journal(order.days()), DAYS, ACCOUNT),
            Export.table("journal_summary", (from, order) -> from.ledger().journalSummary(order.days()), DAYS),
            Export.table("balances", (from, order) -> from.ledger().balances(order.lastDay()), ACCOUNT),
            Export.table("aging", (from, order) -> from.ledger().aging(order.lastDay()), AS_OF, ACCOUNT),
            Export.filteringItself(
                    "statement",
                    (from, order) -> from.ledger().statement(order.account(), order.days()),
                    DAYS,
                    ACCOUNT),
            Export.table("reconciliation", (from, order) -> from.ledger().reconciliation(order), DAYS));

    private Listing journal(DayRange days) {
        record Row(long id, Entry entry, Entry.Leg leg) {}
        Iterable<Row> rows = Pages.flat(Pages.mapped(
                journal.bookedIn(days),
                posted -> Pages.mapped(posted.entry().legs(), leg -> new Row(posted.id(), posted.entry(), leg))));
        return new ListingOf<>("journal", rows)
                .with("entry", Row::id)
                .with("date", row -> row.entry().booked())
                .with("kind", row -> row.entry().kind())
                .with("reference", row -> row.entry().reference())
                .with("account", row -> row.entry().account())
                .with("ledger_account", row -> row.leg().number())
                .with("role", row -> row.leg().role())
                .with("debit", row -> row.leg().amount().notBelowZero())
                .with("credit", row -> row.leg().amount().negated().notBelowZero())
                .with("reverses", row -> row.entry().reverses())
                .listing();
    }

    private Listing journalSummary(DayRange days) {
        record Key(YearMonth month, String number, LedgerRole role) {}
        Map<Key, Money[]> sums = new TreeMap<>(
                Comparator.comparing(Key::month).thenComparing(Key::number).thenComparing(Key::role));
        for (Entry.Posted posted : journal.bookedIn(days)) {
            for (Entry.Leg leg : posted.entry().legs()) {
                Money[] sides = sums.computeIfAbsent(
                        new Key(YearMonth.from(posted.entry().booked()), leg.number(), leg.role()),
                        absent -> new Money[] {Money.ZERO, Money.ZERO});
                int side = leg.amount().signum() > 0 ? 0 : 1;
                sides[side] = sides[side].plus(leg.amount().abs());
            }
        }
        return new ListingOf<>("journal_summary", sums.entrySet())
                .with("month", sum -> sum.getKey().month().toString())
                .with("ledger_account", sum -> sum.getKey().number())
                .with("role", sum -> sum.getKey().role())
                .with("debit", sum -> sum.getValue()[0])
                .with("credit", sum -> sum.getValue()[1])
                .listing();
    }

    private Listing balances(LocalDate day) {
        return new Listing(
                "balances",
                List.of("account", "balance", "name", "address"),
                eachAccount(day, page -> journal.balancesOn(day, page), owed -> Sql.values(owed)));
    }

    private Listing aging(LocalDate day) {
        return new Listing(
                "aging",
                List.of(
                        "account",
                        "not_due",
                        "days_1_30",
                        "days_31_60",
                        "days_61_90",
                        "days_91_180",
                        "days_181_365",
                        "days_over_365",
                        "overpaid",
                        "balance",
                        "name",
                        "address"),
                eachAccount(day, page -> settledOn(day, page), settlement -> {
                    Money[] columns =
                            Collections.nCopies(AGES.size() + 1, Money.ZERO).toArray(Money[]::new);
                    for (Debt debt : settlement.debts()) {
                        int column = (int) AGES.stream()
                                .filter(age -> Days.between(debt.due(), day) > age)
                                .count();
                        columns[column] = columns[column].plus(debt.open());
                    }
                    return ListUtils.union(
                            List.of(columns),
                            Sql.values(settlement.overpayment().negated(), settlement.balance()));
                }));
    }

    /** Of the accounts that have any entry by then. */
    private Map<String, Settlement> settledOn(LocalDate day, List<String> accounts) {
        Function<String, AccountBook> books = accountBooks.of(accounts);
        return accounts.stream()
                .filter(account -> books.apply(account).entries().stream()
                        .anyMatch(posted -> !posted.entry().booked().isAfter(day)))
                .collect(toMap(
                        account -> account, account -> books.apply(account).settledOn(day)));
    }

    /** @param facts what is known of each account of a page; one that it leaves out gets no row */
    private <T> Iterable<List<@Nullable Object>> eachAccount(
            LocalDate day, Function<List<String>, Map<String, T>> facts, Function<T, List<@Nullable Object>> columns) {
        return Pages.flat(Pages.mapped(journal.accounts(), page -> {
            Map<String, T> known = facts.apply(page);
            Map<String, List<Account>> named = inputRows.values(InputTable.ACCOUNTS, page);
            List<List<@Nullable Object>> rows = new ArrayList<>();
            for (String account : page) {
                T own = known.get(account);
                if (own != null) {
                    Optional<Address> address = Optional.ofNullable(named.get(account))
                            .map(all -> new AccountRows(all).on(day).buyer().address());
                    rows.add(ListUtils.union(
                            ListUtils.union(Sql.values(account), columns.apply(own)),
                            Sql.values(
                                    address.map(Address::name).orElse(""),
                                    address.map(Address::line).orElse(""))));
                }
            }
            return rows;
        }));
    }

    public Listing statement(@Nullable String account, DayRange days) {
        if (account == null) {
            throw Refusal.of("cli.missing_argument", "--account ID");
        }
        List<Entry.Posted> entries = journal.of(account).stream()
                .sorted(Comparator.comparing(posted -> posted.entry().booked()))
                .toList();
        Money balance = Money.sum(
                entries,
                posted -> posted.entry().booked().isBefore(days.first())
                        ? posted.entry().owed()
                        : Money.ZERO);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        if (days.first().isAfter(Days.ALWAYS)) {
            rows.add(Sql.values(null, days.dayBefore(), "brought_forward", null, null, null, null, balance));
        }
        for (Entry.Posted posted : entries) {
            Entry entry = posted.entry();
            if (days.contains(entry.booked())) {
                balance = balance.plus(entry.owed());
                rows.add(Sql.values(
                        posted.id(),
                        entry.booked(),
                        entry.kind(),
                        entry.reference(),
                        entry.due(),
                        entry.owed().notBelowZero(),
                        entry.owed().negated().notBelowZero(),
                        balance));
            }
        }
        return new Listing(
                "statement", List.of("entry", "date", "kind", "reference", "due", "debit", "credit", "balance"), rows);
    }

    private Listing reconciliation(ExportOrder order) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Reconciliation.Comparison one : reconciliation.of(order.days())) {
            rows.add(Sql.values(
                    one.name(),
                    one.register(),
                    one.journal(),
                    one.difference(),
                    one.verdict(),
                    one.title().in(order.language())));
            one.items()
                    .forEach(item -> rows.add(Sql.values(
                            one.name(),
                            null,
                            null,
                            item.amount(),
                            null,
                            item.what().in(order.language()))));
        }
        return new Listing(
                "reconciliation", List.of("check", "register", "journal", "difference", "verdict", "message"), rows);
    }
}
