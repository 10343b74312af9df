package pl.zdroj.platform.table;

import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.values.StoredAs;

/**
 * How a utility's own file differs from the usual one. Headers and values are kept folded.
 *
 * @param columns what each header stands for; several that stand for one column are joined with spaces
 * @param values what each of a column's own values stands for
 * @param defaults for a column that is absent or empty
 */
@StoredAs("columns values defaults")
public record Mapping(
        Map<String, String> columns, Map<String, Map<String, String>> values, Map<String, String> defaults) {
    public static final Mapping NONE = new Mapping(Map.of(), Map.of(), Map.of());

    /** In the place of a column, for a header that is known to be of no use. */
    public static final String IGNORE = "ignore";

    public boolean isNone() {
        return columns.isEmpty() && values.isEmpty() && defaults.isEmpty();
    }

    /** A value of signs alone, such as a dash, stays itself. */
    public static String fold(String text) {
        return StringUtils.defaultIfEmpty(Vocabulary.fold(text), text.strip());
    }

    public String value(String column, String text) {
        String meant = values.containsKey(column) ? values.get(column).getOrDefault(fold(text), text) : text;
        return meant.isEmpty() ? defaults.getOrDefault(column, "") : meant;
    }
}
