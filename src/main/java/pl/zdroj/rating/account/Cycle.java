package pl.zdroj.rating.account;

import java.time.LocalDate;
import java.time.YearMonth;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.StoredAs;

/** Whole billing periods: {@code months} calendar months each, one of them ending in month {@code endsIn}. */
@StoredAs("months endsIn")
public record Cycle(int months, int endsIn) {
    public DayRange wholePeriodOf(LocalDate day) {
        YearMonth last = YearMonth.from(day).plusMonths(Math.floorMod(endsIn - day.getMonthValue(), months));
        return new DayRange(last.minusMonths(months - 1L).atDay(1), last.atEndOfMonth());
    }

    /** How many whole periods the days make. They cross a boundary only when a cycle was changed after billing. */
    public Ratio periodsIn(DayRange days) {
        DayRange whole = wholePeriodOf(days.first());
        if (whole.contains(days.last())) {
            return Ratio.of(days.length(), whole.length());
        }
        return periodsIn(new DayRange(days.first(), whole.last()))
                .plus(periodsIn(DayRange.after(whole.last(), days.last())));
    }
}
