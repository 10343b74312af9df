package pl.zdroj.reports.exports;

import static java.util.stream.Collectors.toMap;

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
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;

/** The journal, and what it says of each account. */
record LedgerExports(Sql sql) {
    /** The most days overdue in each column of the aging but the last. */
    private static final List<Integer> AGES = List.of(0, 30, 60, 90, 180, 365);

    Listing journal(DayRange days) {
        return new Listing(
                "journal",
                List.of(
                        "entry",
                        "date",
                        "kind",
                        "reference",
                        "account",
                        "ledger_account",
                        "role",
                        "debit",
                        "credit",
                        "reverses"),
                Pages.flat(Pages.mapped(new Journal(sql).bookedIn(days), posted -> {
                    Entry entry = posted.entry();
                    return entry.legs().stream()
                            .map(leg -> Sql.values(
                                    posted.id(),
                                    entry.booked(),
                                    entry.kind(),
                                    entry.reference(),
                                    entry.account(),
                                    leg.number(),
                                    leg.role(),
                                    leg.amount().notBelowZero(),
                                    leg.amount().negated().notBelowZero(),
                                    entry.reverses()))
                            .toList();
                })));
    }

    Listing journalSummary(DayRange days) {
        record Key(YearMonth month, String number, LedgerRole role) {}
        Map<Key, Money[]> sums = new TreeMap<>(
                Comparator.comparing(Key::month).thenComparing(Key::number).thenComparing(Key::role));
        for (Entry.Posted posted : new Journal(sql).bookedIn(days)) {
            for (Entry.Leg leg : posted.entry().legs()) {
                Money[] sides = sums.computeIfAbsent(
                        new Key(YearMonth.from(posted.entry().booked()), leg.number(), leg.role()),
                        absent -> new Money[] {Money.ZERO, Money.ZERO});
                int side = leg.amount().signum() > 0 ? 0 : 1;
                sides[side] = sides[side].plus(leg.amount().abs());
            }
        }
        return new Listing(
                "journal_summary",
                List.of("month", "ledger_account", "role", "debit", "credit"),
                Pages.mapped(
                        sums.entrySet(),
                        sum -> Sql.values(
                                sum.getKey().month().toString(),
                                sum.getKey().number(),
                                sum.getKey().role(),
                                sum.getValue()[0],
                                sum.getValue()[1])));
    }

    Listing balances(LocalDate day) {
        return new Listing(
                "balances",
                List.of("account", "balance", "name", "address"),
                eachAccount(day, page -> new Journal(sql).balancesOn(day, page), owed -> Sql.values(owed)));
    }

    Listing aging(LocalDate day) {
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
        Function<String, AccountBook> books = new AccountBooks(sql).of(accounts);
        return accounts.stream()
                .filter(account -> books.apply(account).entries().stream()
                        .anyMatch(posted -> !posted.entry().booked().isAfter(day)))
                .collect(toMap(
                        account -> account, account -> books.apply(account).settledOn(day)));
    }

    /** @param facts what is known of each account of a page; one that it leaves out gets no row */
    private <T> Iterable<List<@Nullable Object>> eachAccount(
            LocalDate day, Function<List<String>, Map<String, T>> facts, Function<T, List<@Nullable Object>> columns) {
        return Pages.flat(Pages.mapped(new Journal(sql).accounts(), page -> {
            Map<String, T> known = facts.apply(page);
            Map<String, List<Account>> named = new InputRows(sql).values(InputTable.ACCOUNTS, page);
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

    private static Money owed(List<Entry.Posted> entries) {
        return Money.sum(entries, posted -> posted.entry().owed());
    }

    Listing statement(String account, DayRange days) {
        new AccountStates(sql).require(account);
        List<Entry.Posted> entries = new Journal(sql)
                .of(account).stream()
                        .sorted(Comparator.comparing(posted -> posted.entry().booked()))
                        .toList();
        Money balance = owed(entries.stream()
                .filter(posted -> posted.entry().booked().isBefore(days.first()))
                .toList());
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
}
