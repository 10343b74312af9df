package pl.zdroj.reports.board;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.function.Function;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;

/** What was sold on some days: m³ and net revenue. */
record Sales(Volume water, Volume sewage, Money net) {
    static final Sales NONE = new Sales(Volume.ZERO, Volume.ZERO, Money.ZERO);

    /** A line's share of the days. Shares are differences of running totals, so those of adjoining days add up to the line exactly. */
    static Sales of(Line line, DayRange days) {
        return line.days()
                .overlap(days)
                .map(shared -> {
                    Volume m3 = new Volume(share(line.quantity(), line.days(), shared, 3));
                    return new Sales(
                            line.kind() == LineKind.WATER ? m3 : Volume.ZERO,
                            line.kind() == LineKind.SEWAGE ? m3 : Volume.ZERO,
                            new Money(share(line.net().zloty(), line.days(), shared, 2)));
                })
                .orElse(NONE);
    }

    private static BigDecimal share(BigDecimal whole, DayRange all, DayRange part, int decimals) {
        Function<LocalDate, BigDecimal> upTo =
                day -> whole.multiply(BigDecimal.valueOf(Days.between(all.dayBefore(), day)))
                        .divide(BigDecimal.valueOf(all.length()), decimals, RoundingMode.HALF_UP);
        return upTo.apply(part.last()).subtract(upTo.apply(part.dayBefore()));
    }

    Sales plus(Sales other) {
        return new Sales(water.plus(other.water), sewage.plus(other.sewage), net.plus(other.net));
    }
}
