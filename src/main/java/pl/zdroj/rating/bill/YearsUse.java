package pl.zdroj.rating.bill;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Volume;

/**
 * A customer's use in the periods that end within a year of the last one's end.
 *
 * @param change in per cent of the daily use, against the same days a year before, as far as those are known
 */
public record YearsUse(DayRange days, Volume volume, Optional<BigDecimal> change) {
    private static final int DAYS_A_YEAR = 365;

    /** Periods from reading to reading end some days apart from year to year. */
    private static final int SLACK_DAYS = 15;

    /** @param periods at least one, oldest first */
    public static YearsUse of(List<CarryOver.PastUse> periods) {
        LocalDate yearAgo =
                periods.get(periods.size() - 1).period().last().minusYears(1).plusDays(SLACK_DAYS);
        List<CarryOver.PastUse> year = endingIn(periods, yearAgo, Days.NEVER);
        List<CarryOver.PastUse> before = endingIn(periods, yearAgo.minusYears(1), yearAgo);
        List<CarryOver.PastUse> alike = before.isEmpty()
                ? List.of()
                : endingIn(year, before.get(0).period().last().plusYears(1).minusDays(SLACK_DAYS), Days.NEVER);
        return new YearsUse(
                year.get(0).period().spanning(year.get(year.size() - 1).period()), volume(year), change(before, alike));
    }

    private static List<CarryOver.PastUse> endingIn(List<CarryOver.PastUse> periods, LocalDate after, LocalDate last) {
        return periods.stream()
                .filter(past -> past.period().last().isAfter(after)
                        && !past.period().last().isAfter(last))
                .toList();
    }

    private static Optional<BigDecimal> change(List<CarryOver.PastUse> before, List<CarryOver.PastUse> now) {
        if (now.isEmpty() || volume(before).isZero()) {
            return Optional.empty();
        }
        BigDecimal then = volume(before).m3().multiply(days(now));
        return Optional.of(volume(now)
                .m3()
                .multiply(days(before))
                .subtract(then)
                .movePointRight(2)
                .divide(then, 0, RoundingMode.HALF_UP));
    }

    private static Volume volume(List<CarryOver.PastUse> periods) {
        return Volume.sum(periods, CarryOver.PastUse::volume);
    }

    private static BigDecimal days(List<CarryOver.PastUse> periods) {
        return BigDecimal.valueOf(
                periods.stream().mapToLong(past -> past.period().length()).sum());
    }

    public boolean isWholeYear() {
        return days.length() >= DAYS_A_YEAR - SLACK_DAYS;
    }

    /** Whole m³ in a year, at this rate. */
    public BigDecimal yearly() {
        return volume.share(DAYS_A_YEAR, days.length()).rounded(0);
    }
}
