package pl.zdroj.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.text.Text;

/**
 * Where a file keeps each column.
 *
 * @param known the position of each column that the table may have
 * @param extra the position of every other named column
 */
record Header(RawRow row, Map<String, Integer> known, Map<String, Integer> extra, List<Text> clashes) {
    static Header of(RawRow row, List<Column> columns) {
        Map<String, Integer> known = new LinkedHashMap<>();
        Map<String, Integer> extra = new LinkedHashMap<>();
        List<Text> clashes = new ArrayList<>();
        for (int i = 0; i < Math.min(row.cells().size(), Limits.COLUMNS); i++) {
            String name = Vocabulary.header(row.at(i).text());
            Optional<String> column = name.isEmpty()
                    ? Optional.empty()
                    : columns.stream()
                            .map(Column::name)
                            .filter(wanted -> Vocabulary.means(name, wanted))
                            .findFirst();
            Integer earlier = column.isPresent() ? known.putIfAbsent(column.get(), i) : null;
            if (earlier != null) {
                clashes.add(Text.of(
                        "table.column_twice", row.at(earlier).text(), row.at(i).text(), column.orElseThrow()));
            } else if (column.isEmpty() && !name.isEmpty()) {
                extra.putIfAbsent(name, i);
            }
        }
        for (Column column : columns) {
            List<String> printed = extra.keySet().stream()
                    .filter(name -> PrintedHeaders.means(name, column))
                    .toList();
            if (printed.size() == 1 && !known.containsKey(column.name())) {
                known.put(column.name(), requireNonNull(extra.remove(printed.get(0))));
            }
        }
        return new Header(row, known, extra, clashes);
    }

    List<String> missing(List<Column> columns, Column.Need need) {
        return columns.stream()
                .filter(column -> column.need() == need && !known.containsKey(column.name()))
                .map(Column::name)
                .toList();
    }

    /** The column's name as the file spells it. */
    String shown(String column) {
        Integer index = known.get(column);
        return index == null ? column : row.at(index).text();
    }

    List<String> titles() {
        return row.cells().stream()
                .map(Cell::text)
                .filter(title -> !title.isEmpty())
                .toList();
    }

    /** Whether a row only says the headers again, as each page of a printed export does. */
    boolean isRepeatedBy(RawRow other) {
        for (int index : known.values()) {
            if (!other.at(index).text().equalsIgnoreCase(row.at(index).text())) {
                return false;
            }
        }
        return true;
    }

    /** Extra columns that look like slips for absent ones, whose values would otherwise be ignored in silence. */
    List<Text> misspelt(String file, List<Column> columns) {
        List<String> absent = missing(columns, Column.Need.OPTIONAL);
        List<Text> warnings = new ArrayList<>();
        extra.forEach((name, index) -> Vocabulary.nearest(name, absent)
                .ifPresent(meant -> warnings.add(
                        Text.of("table.misspelt_column", file, row.at(index).text(), meant))));
        return warnings;
    }
}
