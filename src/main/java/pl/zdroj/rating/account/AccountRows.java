package pl.zdroj.rating.account;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;

/** An account through time. It starts when its first row says, whatever later rows repeat. */
public final class AccountRows {
    private final List<Account> rows;

    /** @param rows at least one, in any order */
    public AccountRows(List<Account> rows) {
        this.rows = new ArrayList<>(rows);
        this.rows.sort(Comparator.comparing(AccountRows::validFrom));
        this.rows.stream()
                .filter(row -> row.contract().hasPeriods())
                .findFirst()
                .ifPresent(periodic ->
                        this.rows.replaceAll(row -> row.contract().hasPeriods() ? row : row.withCycleOf(periodic)));
        LocalDate start = this.rows.get(0).contract().start();
        LocalDate end = endOf(this.rows);
        this.rows.replaceAll(row -> row.withTerm(start, end));
    }

    /** An end counts unless the next row has taken over by the day after it. */
    private static @Nullable LocalDate endOf(List<Account> rows) {
        for (int i = 0; i + 1 < rows.size(); i++) {
            LocalDate end = rows.get(i).contract().end();
            if (end != null && end.plusDays(1).isBefore(validFrom(rows.get(i + 1)))) {
                return end;
            }
        }
        return rows.get(rows.size() - 1).contract().end();
    }

    private static LocalDate validFrom(Account row) {
        return requireNonNullElse(row.validFrom(), Days.ALWAYS);
    }

    public @Nullable LocalDate end() {
        return rows.get(0).contract().end();
    }

    /** The row valid on a day; the first one also stands for the time before it. */
    public Account on(LocalDate day) {
        return rows.get(indexOn(day));
    }

    /** Each row by the first day that it stands for. */
    public NavigableMap<LocalDate, Account> byDay() {
        NavigableMap<LocalDate, Account> byDay = new TreeMap<>(Map.of(LocalDate.MIN, rows.get(0)));
        rows.stream().skip(1).forEach(row -> byDay.put(validFrom(row), row));
        return byDay;
    }

    /** The rows that stand for any of the days, oldest first. */
    public List<Account> between(LocalDate first, LocalDate last) {
        return List.copyOf(rows.subList(indexOn(first), indexOn(Days.later(first, last)) + 1));
    }

    /** Whether the two are one person, or a row lists both names as one customer's. */
    public boolean areOneCustomer(Buyer one, Buyer other) {
        return one.isSamePersonAs(other)
                || rows.stream().map(Account::details).anyMatch(details -> details.lists(one) && details.lists(other));
    }

    /** What {@code known_as} has to hold for the two to be one customer, with the other names that either has had. */
    public String namesJoining(Buyer one, Buyer other) {
        return Stream.concat(
                        rows.stream()
                                .map(Account::details)
                                .filter(details -> details.lists(one) || details.lists(other))
                                .flatMap(details -> details.names().stream()),
                        Stream.of(one, other)
                                .map(buyer -> buyer.premises().name().replace('|', ' ')))
                .distinct()
                .collect(joining(" | "));
    }

    /** The customer's latest row that has begun by the day; never that of the account's next owner. */
    public Optional<Account> latestOf(Buyer customer, LocalDate day) {
        return between(Days.ALWAYS, day).stream()
                .filter(row -> areOneCustomer(row.buyer(), customer))
                .reduce((earlier, later) -> later);
    }

    private int indexOn(LocalDate day) {
        int index = 0;
        while (index + 1 < rows.size() && !validFrom(rows.get(index + 1)).isAfter(day)) {
            index++;
        }
        return index;
    }

    /** The first calendar period not yet billed, or none when the account has been billed to its end. */
    public Optional<BillingPeriod> periodAfter(@Nullable LocalDate billedTo) {
        LocalDate first = Days.later(rows.get(0).contract().start(), billedTo == null ? null : billedTo.plusDays(1));
        LocalDate end = end();
        if (!rows.get(0).contract().hasPeriods() || (end != null && end.isBefore(first))) {
            return Optional.empty();
        }
        int index = indexOn(first);
        LocalDate last = lastDay(rows.get(index), first);
        while (indexOn(last) > index) {
            Account next = rows.get(index + 1);
            if (lastDay(next, first).isBefore(validFrom(next))) {
                // The new cycle is shorter, and must not reach back to days before it was agreed.
                last = validFrom(next).minusDays(1);
            } else {
                index++;
                last = lastDay(next, first);
            }
        }
        return Optional.of(new BillingPeriod(rows.get(index), new DayRange(first, last), null));
    }

    private static LocalDate lastDay(Account row, LocalDate first) {
        return Days.earlier(
                row.contract().billingCycle().wholePeriodOf(first).last(),
                row.contract().end());
    }

    /** The row for computing a billed period again. An undated row never rewrites the past, but for its end. */
    public Account forRecomputing(Account billed, LocalDate lastDay) {
        Account today = on(lastDay);
        Account row = today.validFrom() == null && billed.validFrom() == null ? billed : today;
        return row.withTerm(billed.contract().start(), end());
    }
}
