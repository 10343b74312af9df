package pl.zdroj.rating.metering;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table of norms.
 *
 * @param m3PerMonth for one unit, such as a person
 * @param name what invoices call it, if the utility has named it
 */
public record Norm(BigDecimal m3PerMonth, @Nullable String name) {
    public static Norm unnamed(BigDecimal m3PerMonth) {
        return new Norm(m3PerMonth, null);
    }

    /** One with no name is stored as its bare number. */
    @JsonValue
    Object stored() {
        return name == null ? m3PerMonth : new TreeMap<>(Map.of("m3PerMonth", m3PerMonth, "name", name));
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Norm of(Object stored) {
        Map<?, ?> fields = stored instanceof Map<?, ?> named ? named : Map.of("m3PerMonth", stored);
        return new Norm(
                new BigDecimal(requireNonNull(fields.get("m3PerMonth")).toString()), (String) fields.get("name"));
    }
}
