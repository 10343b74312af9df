package pl.zdroj.rating.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.zdroj.platform.values.Days;

/**
 * Use that has jumped and stayed up: at least twice what it was and 0.2 m³ a day more, over two readings running and three days.
 *
 * @param since the last reading before the jump
 * @param usual m³ a day until then
 * @param now m³ a day since
 */
public record LeakSign(LocalDate since, BigDecimal usual, BigDecimal now) {
    public static final int FEWEST_READINGS = 4;
    private static final int FEWEST_DAYS_BEFORE = 7;
    private static final int FEWEST_DAYS_UP = 3;
    private static final BigDecimal LEAST_RISE = new BigDecimal("0.2");

    /** @param readings one meter's last ones, oldest first */
    public static Optional<LeakSign> in(List<Reading> readings) {
        if (readings.size() < FEWEST_READINGS || readings.stream().anyMatch(Reading::isFaulty)) {
            return Optional.empty();
        }
        Reading first = readings.get(0);
        Reading last = readings.get(readings.size() - 1);
        for (int jump = 1; jump < readings.size() - 2; jump++) {
            Reading at = readings.get(jump);
            BigDecimal usual = daily(first, at);
            BigDecimal high = usual.add(usual.max(LEAST_RISE));
            if (usual.signum() >= 0
                    && Days.between(first.date(), at.date()) >= FEWEST_DAYS_BEFORE
                    && Days.between(at.date(), last.date()) >= FEWEST_DAYS_UP
                    && IntStream.range(jump + 1, readings.size())
                            .allMatch(i ->
                                    daily(readings.get(i - 1), readings.get(i)).compareTo(high) >= 0)) {
                return Optional.of(new LeakSign(at.date(), usual, daily(at, last)));
            }
        }
        return Optional.empty();
    }

    private static BigDecimal daily(Reading from, Reading to) {
        return to.value()
                .minus(from.value())
                .share(1, Days.between(from.date(), to.date()))
                .rounded(2);
    }
}
