package pl.zdroj.platform.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;

/**
 * Judges whether a file that has no last line end was cut off, as one is while it is being copied. Editors leave that end out too,
 * so the last cell is compared with the rest of its column.
 */
final class LastCell {
    private static final Pattern DECIMALS = Pattern.compile("[.,]([0-9]*)$");
    private static final int GROSZE = 2;
    private static final int ROWS_THAT_SHOW_A_HABIT = 3;

    private final List<Column> columns;
    private final Header header;
    private final Map<String, Integer> fewestDigits = new HashMap<>();
    private final Set<String> withFractions = new HashSet<>();
    private int narrowest = Integer.MAX_VALUE;
    private long rows;
    private @Nullable RawRow last;

    LastCell(List<Column> columns, Header header) {
        this.columns = columns;
        this.header = header;
    }

    void observe(RawRow row) {
        if (row.unended()) {
            last = row;
            return;
        }
        narrowest = Math.min(narrowest, row.cells().size());
        rows += row.flaw() == null ? 1 : 0;
        for (Column column : columns) {
            Integer at =
                    column.type() == Column.Type.TEXT ? null : header.known().get(column.name());
            if (at != null && !row.at(at).isEmpty()) {
                int digits = digits(column, row.at(at).text());
                fewestDigits.merge(column.name(), digits, Math::min);
                if (digits > 0) {
                    withFractions.add(column.name());
                }
            }
        }
    }

    /** A number's decimals, or the length of a date. */
    private static int digits(Column column, String text) {
        if (column.type() == Column.Type.DATE) {
            return text.length();
        }
        Matcher decimals = DECIMALS.matcher(text);
        return Character.isDigit(text.charAt(text.length() - 1)) && decimals.find()
                ? decimals.group(1).length()
                : 0;
    }

    /** @throws BadCell if this is the last row, and shows signs of being cut */
    void requireWhole(RawRow row) {
        if (row.unended() && isCut(row)) {
            throw new BadCell(
                    endColumn(row).map(column -> header.shown(column.name())).orElse(""),
                    Text.of("row.cut_off", end(row)));
        }
    }

    private boolean isCut(RawRow row) {
        // People leave out empty cells at the end of a row, which programs do not.
        boolean byProgram = rows >= (header.known().containsKey("amount") ? 1 : ROWS_THAT_SHOW_A_HABIT);
        if (byProgram
                && row.cells().size() < Math.min(narrowest, header.row().cells().size())) {
            return true;
        }
        return endColumn(row)
                .filter(column -> column.type() != Column.Type.TEXT)
                .filter(column -> {
                    int digits = digits(column, end(row));
                    Integer fewest = fewestDigits.get(column.name());
                    // Money is booked at once and for good, so it must be shown to be whole.
                    return column.name().equals("amount")
                            ? digits < GROSZE && (fewest == null || withFractions.contains(column.name()))
                            : fewest != null && digits < fewest;
                })
                .isPresent();
    }

    /** For a last number that may be whole or cut, with nothing to tell which. */
    Optional<Text> doubt(String file) {
        return Optional.ofNullable(last)
                .filter(row -> !isCut(row)
                        && endColumn(row)
                                .filter(column -> column.type() == Column.Type.TEXT
                                        || digits(column, end(row))
                                                < (column.type() == Column.Type.DATE ? "yyyy-mm-dd".length() : GROSZE))
                                .isPresent())
                .map(row -> Text.of("place.line", file, row.line(), Text.of("row.perhaps_cut_off", end(row))));
    }

    /** The column of the last cell, if that ends as a number may. */
    private Optional<Column> endColumn(RawRow row) {
        return columns.stream()
                .filter(column -> Objects.equals(
                        header.known().get(column.name()), row.cells().size() - 1))
                .filter(column -> end(row).matches(column.type() == Column.Type.TEXT ? ".*[0-9]" : ".*[0-9][.,]?"))
                .findFirst();
    }

    private static String end(RawRow row) {
        return row.at(row.cells().size() - 1).text();
    }
}
