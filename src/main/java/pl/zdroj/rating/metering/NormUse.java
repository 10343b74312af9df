package pl.zdroj.rating.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.account.Cycle;
import pl.zdroj.rating.account.FeeShare;
import pl.zdroj.tariffs.model.Services;

/** What one unmetered row contributes to one invoice, on the days that count. */
@StoredAs("norm units m3PerMonth services days cycle share note name")
public record NormUse(
        String norm,
        BigDecimal units,
        BigDecimal m3PerMonth,
        Services services,
        List<DayRange> days,
        Cycle cycle,
        @Nullable FeeShare share,
        @Nullable String note,
        @Nullable String name)
        implements RunningTotal {
    public boolean isRebate() {
        return units.signum() < 0;
    }

    @Override
    public Ratio exactlyUpTo(LocalDate day) {
        return days.stream()
                .flatMap(counted -> counted.upTo(day).stream())
                .map(this::over)
                .reduce(Ratio.ZERO, Ratio::plus);
    }

    private Ratio over(DayRange counted) {
        return isOnce()
                ? Ratio.of(units)
                : (share == null ? cycle.periodsIn(counted) : share.periodsIn(counted))
                        .times(Ratio.of(m3PerMonth.multiply(units)))
                        .times(cycle.months());
    }

    public boolean isOnce() {
        return norm.equals(Unmetered.ONCE);
    }

    public DayRange span() {
        return days.get(0).spanning(days.get(days.size() - 1));
    }
}
