package pl.zdroj.tariff.internal;

import java.util.List;
import pl.zdroj.tariff.Facts;

/** The accounts that have one of some values in a column. */
public record Condition(String column, List<String> values) {
    public boolean fits(Facts facts) {
        return values.contains(facts.get(column));
    }
}
