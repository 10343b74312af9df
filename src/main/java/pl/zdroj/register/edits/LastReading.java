package pl.zdroj.register.edits;

import java.math.BigDecimal;
import java.time.LocalDate;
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
    static Edit atSale(String meter, LocalDate day, BigDecimal value, Optional<Reading> last) {
        return new LastReading(value, null, null)
                .edit(
                        meter,
                        day,
                        last.filter(reading -> reading.isStuckAt(value)).isPresent());
    }

    /** @param last the meter's latest reading up to that day */
    Edit edit(String meter, LocalDate day, Optional<Reading> last) {
        if (Boolean.FALSE.equals(faulty) && agreedUse != null) {
            throw Refusal.of("exchange.agreed_but_working");
        } else if (faulty != null || agreedUse != null) {
            return edit(meter, day, !Boolean.FALSE.equals(faulty));
        }
        Optional<Reading> marked = last.filter(Reading::isFaulty);
        if (marked.isPresent() && !marked.get().isStuckAt(value)) {
            throw Refusal.of("exchange.was_faulty", meter, marked.get().date());
        }
        return edit(meter, day, marked.isPresent());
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
