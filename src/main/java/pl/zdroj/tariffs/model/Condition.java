package pl.zdroj.tariffs.model;

import java.util.List;
import pl.zdroj.platform.values.StoredAs;

/** The accounts that have one of some values in a column. */
@StoredAs("column values")
public record Condition(String column, List<String> values) {
    boolean fits(Facts facts) {
        return values.contains(facts.get(column));
    }
}
