package pl.zdroj.register.edits;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.formats.InputKind;

/**
 * What a meter shows as it leaves an account. A broken one has not measured its last days, so they are estimated.
 *
 * @param faulty none to go by the reading before
 * @param agreedUse m³ since the reading before, in place of the estimate
 */
public record LastReading(
        BigDecimal value,
        @Nullable Boolean faulty,
        @Nullable BigDecimal agreedUse) {
    /** The meter stays in place, so a dial that has moved is taken to work again. */
    static Edit atSale(String meter, LocalDate day, BigDecimal value, List<Reading> known) {
        LastReading unstated = new LastReading(value, null, null);
        return unstated.edit(
                meter, day, faultyUpTo(day, known).filter(unstated::standsAt).isPresent());
    }

    /** @param known the meter's readings, oldest first */
    Edit edit(String meter, LocalDate day, List<Reading> known) {
        if (Boolean.FALSE.equals(faulty) && agreedUse != null) {
            throw Refusal.of("exchange.agreed_but_working");
        } else if (faulty != null || agreedUse != null) {
            return edit(meter, day, !Boolean.FALSE.equals(faulty));
        }
        Optional<Reading> marked = faultyUpTo(day, known);
        if (marked.isPresent() && !standsAt(marked.get())) {
            throw Refusal.of("exchange.was_faulty", meter, marked.get().date());
        }
        return edit(meter, day, marked.isPresent());
    }

    private static Optional<Reading> faultyUpTo(LocalDate day, List<Reading> known) {
        return known.stream()
                .filter(reading -> !reading.date().isAfter(day))
                .reduce((earlier, later) -> later)
                .filter(Reading::isFaulty);
    }

    private boolean standsAt(Reading earlier) {
        return value.compareTo(earlier.value().m3()) == 0;
    }

    private Edit edit(String meter, LocalDate day, boolean broken) {
        Map<String, String> cells =
                new TreeMap<>(Map.of("meter", meter, "date", day.toString(), "value", value.toPlainString()));
        if (broken || faulty != null) {
            cells.put("status", (broken ? Reading.Status.FAULTY : Reading.Status.OK).code());
        }
        if (agreedUse != null) {
            cells.put("quantity", agreedUse.toPlainString());
        }
        return new Edit(InputKind.READINGS, cells, false);
    }
}
