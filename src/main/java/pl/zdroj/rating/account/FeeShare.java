package pl.zdroj.rating.account;

import java.time.LocalDate;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.StoredAs;

/**
 * How much of a fee a period from reading to reading carries, spread evenly over its days.
 *
 * @param countedFrom the first day that no earlier period's fee had covered
 * @param feeDay the day that fees have been counted to after it
 * @param whole whether it counts as one whole period
 */
@StoredAs("days cycle countedFrom feeDay whole")
public record FeeShare(DayRange days, int cycle, LocalDate countedFrom, LocalDate feeDay, boolean whole) {
    /** For a period that ends near its aim, and so carries one whole fee. */
    public static FeeShare whole(DayRange days, int cycle, LocalDate countedFrom, LocalDate aim) {
        return new FeeShare(days, cycle, countedFrom, aim, true);
    }

    /** For any other, which carries the time since the fee day. */
    public static FeeShare counted(DayRange days, int cycle, LocalDate countedFrom) {
        return new FeeShare(days, cycle, countedFrom, days.last(), false);
    }

    /** The whole months that it counts, unless it is a whole period. */
    public int months() {
        int months = 0;
        while (!countedFrom.plusMonths(months + 1L).isAfter(days.last().plusDays(1))) {
            months++;
        }
        return months;
    }

    /** The days that are left over after them. */
    public long oddDays() {
        return Math.max(
                0, Days.between(countedFrom.plusMonths(months()), days.last().plusDays(1)));
    }

    /** The length of the month that those lie in. */
    public long oddMonthLength() {
        return Days.between(countedFrom.plusMonths(months()), countedFrom.plusMonths(months() + 1L));
    }

    /** How many whole periods some of its days make. */
    public Ratio periodsIn(DayRange part) {
        Ratio all = whole
                ? Ratio.of(1, 1)
                : Ratio.of(months(), 1)
                        .plus(Ratio.of(oddDays(), oddMonthLength()))
                        .over(cycle);
        return all.times(Ratio.of(part.length(), days.length()));
    }
}
