package pl.zdroj.register.formats;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Keyword;

/** A stored row as a file would give it. */
final class RowCells {
    private final Map<String, String> cells = new LinkedHashMap<>();

    RowCells put(String column, @Nullable Object value) {
        cells.put(column, text(value));
        return this;
    }

    private static String text(@Nullable Object value) {
        if (value == null || Days.ALWAYS.equals(value) || Days.NEVER.equals(value)) {
            return "";
        } else if (value instanceof Keyword keyword) {
            return keyword.code();
        } else if (value instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }

    Map<String, String> all() {
        return cells;
    }
}
