package pl.zdroj.rating.metering;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.Volume;

/**
 * What a reader should find on a meter: from half to twice its use of the last year, day for day.
 *
 * @param most none with too few readings to tell
 */
public record ExpectedReading(
        Reading last, BigDecimal least, @Nullable BigDecimal most) {
    /** None if the meter has never been read. */
    public static Optional<ExpectedReading> on(LocalDate day, MeterLog log) {
        return on(day, log, Days.ALWAYS);
    }

    /** @param since the first day whose reading counts */
    public static Optional<ExpectedReading> on(LocalDate day, MeterLog log, LocalDate since) {
        List<Reading> readings = log.seen(new ReadingCutoff(day, Long.MAX_VALUE), null).stream()
                .filter(reading -> !reading.date().isBefore(since))
                .toList();
        if (readings.isEmpty()) {
            return Optional.empty();
        }
        Reading last = readings.get(readings.size() - 1);
        Volume used = Volume.ZERO;
        long days = 0;
        for (int i = readings.size() - 1;
                i > 0 && readings.get(i).date().isAfter(last.date().minusYears(1));
                i--) {
            Optional<Volume> shown = log.meter().shownBetween(readings.get(i - 1), readings.get(i));
            if (shown.isPresent() && !readings.get(i).isFaulty()) {
                used = used.plus(shown.get());
                days += Days.between(readings.get(i - 1).date(), readings.get(i).date());
            }
        }
        Ratio usual = days == 0 ? Ratio.ZERO : used.share(Days.between(last.date(), day), days);
        BigDecimal state = last.value().m3();
        return Optional.of(new ExpectedReading(
                last,
                state.add(usual.over(2).rounded(3)).setScale(0, RoundingMode.FLOOR),
                days == 0
                        ? null
                        : state.add(usual.times(2).rounded(3))
                                .setScale(0, RoundingMode.FLOOR)
                                .add(BigDecimal.ONE)));
    }
}
