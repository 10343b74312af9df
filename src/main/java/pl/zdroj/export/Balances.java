package pl.zdroj.export;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.journal.Journal;
import pl.zdroj.ledger.Listing;
import pl.zdroj.money.Debt;
import pl.zdroj.money.Entry;
import pl.zdroj.money.Settlement;
import pl.zdroj.store.AccountStates;
import pl.zdroj.store.Pages;
import pl.zdroj.store.Sql;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Days;
import pl.zdroj.values.Money;

/** The journal, and what it says of each account. */
record Balances(Sql sql) {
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

    Listing balances(LocalDate day) {
        return new Listing(
                "balances", List.of("account", "balance"), eachAccount(day, entries -> Sql.values(owed(entries))));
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
                        "balance"),
                eachAccount(day, entries -> {
                    Settlement settlement = new Settlement(entries, day);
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
                            Sql.values(settlement.overpayment().negated(), owed(entries)));
                }));
    }

    private Iterable<List<@Nullable Object>> eachAccount(
            LocalDate day, Function<List<Entry.Posted>, List<@Nullable Object>> columns) {
        Journal journal = new Journal(sql);
        return Pages.flat(Pages.mapped(journal.accounts(), page -> {
            Map<String, List<Entry.Posted>> all = journal.of(page);
            List<List<@Nullable Object>> rows = new ArrayList<>();
            for (String account : page) {
                List<Entry.Posted> entries = all.getOrDefault(account, List.of()).stream()
                        .filter(posted -> !posted.entry().booked().isAfter(day))
                        .toList();
                if (!entries.isEmpty()) {
                    rows.add(ListUtils.union(Sql.values(account), columns.apply(entries)));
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
