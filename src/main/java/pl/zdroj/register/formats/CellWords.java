package pl.zdroj.register.formats;

import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;

/** Cells of the register as people read them. */
public final class CellWords {
    private CellWords() {}

    /** The columns, of any kind of row, whose values are keywords. */
    public static Set<String> keywordColumns() {
        return Stream.of(InputKind.values())
                .flatMap(kind -> kind.format().definitions().stream())
                .filter(InputColumn::isInWords)
                .map(InputColumn::name)
                .collect(toSet());
    }

    public static Text label(InputKind kind, String column) {
        return Words.heading(labelKey(kind, column));
    }

    /** A column such as "value" is called one thing in one kind of row, and another in the next. */
    public static String labelKey(InputKind kind, String column) {
        return Words.message("label." + kind.code() + "." + column).isPresent() ? kind.code() + "." + column : column;
    }

    public static Text value(InputKind kind, String column, String text) {
        if (kind.format().column(column).isInWords() && !text.isEmpty()) {
            return Words.choice(column, text);
        }
        return Text.plain(typed(kind, column, text));
    }

    /** As a number or a day, if its column holds those. */
    public static Object typed(InputKind kind, String column, String text) {
        return kind.format().column(column).inTable().typed(text);
    }

    /** 12,5 and 12.500 are the same. */
    public static boolean areSame(InputKind kind, String column, String one, String other) {
        return (typed(kind, column, one) instanceof BigDecimal first
                        && typed(kind, column, other) instanceof BigDecimal second)
                ? first.compareTo(second) == 0
                : one.equals(other);
    }

    /** The cells that differ, each with what it was and what it is. */
    public static Text changes(InputKind kind, Map<String, String> before, Map<String, String> after) {
        return Text.join(
                "; ",
                Stream.concat(after.keySet().stream(), before.keySet().stream())
                        .distinct()
                        .filter(column -> !before.getOrDefault(column, "").equals(after.getOrDefault(column, "")))
                        .map(column -> change(kind, column, before, after))
                        .toList());
    }

    private static Text change(InputKind kind, String column, Map<String, String> before, Map<String, String> after) {
        return before.isEmpty() || after.isEmpty()
                ? Text.of("place.file", label(kind, column), orNone(kind, column, after.isEmpty() ? before : after))
                : Text.of(
                        "change.cell", label(kind, column), orNone(kind, column, before), orNone(kind, column, after));
    }

    private static Text orNone(InputKind kind, String column, Map<String, String> cells) {
        return cells.getOrDefault(column, "").isEmpty()
                ? Text.of("value.empty")
                : value(kind, column, cells.getOrDefault(column, ""));
    }

    /** What tells a row from the others of its kind. */
    public static Text name(InputKind kind, Map<String, String> cells) {
        return Text.join(
                ", ",
                kind.columns().stream()
                        .filter(column -> column.isKey()
                                && !cells.getOrDefault(column.name(), "").isEmpty())
                        .map(column -> value(kind, column.name(), cells.getOrDefault(column.name(), "")))
                        .toList());
    }
}
