package pl.zdroj.platform.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A header in two rows, where a title such as "Odczyt bieżący" stands over "Data" and "Stan". */
final class TwoRowHeader {
    private TwoRowHeader() {}

    /** The two as one row of titles; none unless some upper title runs over several lower ones. */
    static Optional<RawRow> of(RawRow upper, RawRow lower, List<Column> columns) {
        int width = Math.min(Math.max(upper.cells().size(), lower.cells().size()), Limits.COLUMNS);
        boolean spans = IntStream.range(1, width)
                .anyMatch(i -> !upper.at(i - 1).isEmpty()
                        && upper.at(i).isEmpty()
                        && !lower.at(i - 1).isEmpty()
                        && !lower.at(i).isEmpty());
        if (!spans
                || lower.flaw() != null
                || lower.line() != upper.line() + 1
                || lower.cells().stream().anyMatch(TwoRowHeader::isValue)) {
            return Optional.empty();
        }
        List<Cell> titles = new ArrayList<>();
        String over = "";
        for (int i = 0; i < width; i++) {
            String own = upper.at(i).text();
            String under = lower.at(i).text();
            over = own.isEmpty() && !under.isEmpty() ? over : own;
            titles.add(Cell.of(title(over, under, columns)));
            over = under.isEmpty() ? "" : over;
        }
        return Optional.of(new RawRow(lower.line(), titles, null));
    }

    private static boolean isValue(Cell cell) {
        return !cell.isEmpty()
                && (cell.typed()
                        || Character.isDigit(cell.text().charAt(0))
                        || cell.text().chars().noneMatch(Character::isLetter));
    }

    /** The part that names no column becomes a remark, which counts only if it changes the meaning, as "poprzedni" does. */
    private static String title(String over, String under, List<Column> columns) {
        String whole = over + " " + under;
        if (over.isEmpty() || under.isEmpty() || names(whole, columns)) {
            return whole;
        }
        return names(under, columns) ? under + remark(over) : over + remark(under);
    }

    private static boolean names(String title, List<Column> columns) {
        String folded = Vocabulary.header(title);
        return columns.stream()
                .anyMatch(column -> Vocabulary.means(folded, column.name()) || PrintedHeaders.means(folded, column));
    }

    private static String remark(String text) {
        return Stream.of(StringUtils.split(text, "()[]"))
                .filter(part -> !part.isBlank())
                .map(part -> " (" + part.strip() + ")")
                .collect(joining());
    }
}
