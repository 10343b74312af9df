package pl.zdroj.rating.metering;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.Cycle;
import pl.zdroj.tariffs.model.Services;

/**
 * Use that no meter measures: so many units of a consumption norm.
 *
 * @param additional whether it counts even on days that a meter measures
 * @param note printed beside a rebate
 */
@StoredAs("norm units days services additional note")
public record Unmetered(
        String norm,
        BigDecimal units,
        DayRange days,
        Services services,
        boolean additional,
        @Nullable String note) {
    /** A contract quantity: 1 m³ a month per unit. */
    public static final String CONTRACT = "m3";

    /** A single draw of {@code units} m³ on the row's first day, or a rebate if they are negative. */
    public static final String ONCE = "once";

    /** What it contributes to a period, if any of its days count. */
    public Optional<NormUse> useIn(BillingPeriod period, Norm rate, List<DayRange> metered) {
        boolean once = norm.equals(ONCE);
        DayRange own = once ? new DayRange(days.first(), days.first()) : days;
        return own.overlap(period.days())
                .map(inPeriod -> once || additional ? List.of(inPeriod) : inPeriod.without(metered))
                .filter(counted -> !counted.isEmpty())
                .map(counted -> new NormUse(
                        norm,
                        units,
                        rate.m3PerMonth(),
                        services,
                        counted,
                        new Cycle(
                                period.cycle(),
                                period.account().contract().billingCycle().endsIn()),
                        period.share(),
                        note,
                        rate.name()));
    }

    /** Whether the code stands for a quantity of its own, not for a row of the table of norms. */
    public static boolean needsNoNorm(String norm) {
        return norm.equals(CONTRACT) || norm.equals(ONCE);
    }

    /** Whether both would bill the same use. */
    public boolean overlaps(Unmetered other) {
        return norm.equals(other.norm)
                && !norm.equals(ONCE)
                && days.overlap(other.days).isPresent()
                && services.each().stream().anyMatch(other.services::include);
    }
}
