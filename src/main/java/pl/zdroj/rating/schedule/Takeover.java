package pl.zdroj.rating.schedule;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.Past;

/** Moves the start of accounts that another system has billed until now to the first day that it did not. */
public final class Takeover {
    private Takeover() {}

    public static AccountData of(AccountData data, @Nullable LocalDate goLive) {
        Optional<FirstDay> first = firstDay(data, goLive);
        return first.isEmpty() && data.flats().isEmpty()
                ? data
                : with(data, first.map(day -> rows(data, day)).orElse(data.rows()), data.past())
                        .withFlats(data.flats().stream()
                                .map(flat -> of(flat, goLive))
                                .toList());
    }

    /** An account that has been billed keeps the first day that it had then, whatever the job says since. */
    public static Optional<FirstDay> firstDay(AccountData data, @Nullable LocalDate goLive) {
        BilledPeriod latest = data.past().latest();
        if (latest == null) {
            return FirstDay.of(data, goLive);
        }
        return Optional.of(latest.bill().account())
                .filter(billed -> billed.contract().originalStart() != null)
                .map(billed -> new FirstDay(
                        billed.contract().start(), billed.contract().oldReadingDay()));
    }

    /**
     * The {@code billed_to} that a buyer needs to begin where the seller's bills end, and not on the job's day.
     *
     * @param sold the seller's last day
     */
    public static Optional<LocalDate> billedToForBuyer(AccountData seller, LocalDate sold, @Nullable LocalDate goLive) {
        return firstDay(seller, goLive)
                .filter(first -> sold.plusDays(1).isBefore(Days.later(first.day(), goLive)))
                .map(first -> Days.later(sold, first.day().minusDays(1)));
    }

    /** As if nothing had been billed, and the day were the first. */
    public static AccountData afresh(AccountData data, LocalDate day) {
        boolean begun = FirstDay.contractStart(data)
                .filter(start -> !start.isAfter(day))
                .isPresent();
        return with(data, begun ? rows(data, new FirstDay(day, null)) : data.rows(), Past.NONE);
    }

    private static List<Account> rows(AccountData data, FirstDay first) {
        return FirstDay.contractStart(data)
                .map(start -> data.rows().stream()
                        .map(row -> row.takenOver(first.day(), start, first.oldReadingDay()))
                        .toList())
                .orElse(data.rows());
    }

    private static AccountData with(AccountData data, List<Account> rows, Past past) {
        return new AccountData(
                data.id(),
                rows,
                data.meters(),
                data.unmetered(),
                data.samples(),
                data.limits(),
                data.rejectedRows(),
                past,
                data.flats(),
                data.ties(),
                data.charges());
    }

    /** A first bill that would go over the days of an old invoice again, as when its last reading was not brought along. */
    static Optional<Hold> billedAlready(AccountData data, BillingPeriod first) {
        if (first.account().contract().originalStart() == null) {
            return Optional.empty();
        }
        LocalDate start = first.days().first();
        LocalDate measuredFrom = data.meters().logs().stream()
                .flatMap(log -> log.entries().stream())
                .map(entry -> entry.reading().date())
                .filter(day -> !day.isAfter(
                        requireNonNullElse(first.account().contract().oldReadingDay(), start.minusDays(1))))
                .max(Comparator.naturalOrder())
                .map(opening -> opening.plusDays(1))
                .orElse(start);
        return data.charges().oldInvoices().get().stream()
                .flatMap(invoice -> invoice.lines().stream())
                .filter(line -> line.quantity().signum() > 0 && line.kind() != LineKind.ITEM)
                .filter(line -> isMostlyFrom(
                        line.kind() == LineKind.WATER || line.kind() == LineKind.SEWAGE ? measuredFrom : start,
                        line.days()))
                .findFirst()
                .map(line -> Hold.of(
                        HoldReason.BAD_ROW,
                        "hold.billed_by_old_system",
                        line.number(),
                        line.days(),
                        measuredFrom,
                        start));
    }

    /** A few days are no sign of anything: many systems date a line by its period, and not by its readings. */
    private static boolean isMostlyFrom(LocalDate day, DayRange billed) {
        return 2 * (Days.between(day, billed.last()) + 1) > billed.length();
    }
}
