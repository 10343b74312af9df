package pl.zdroj.platform.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;

/**
 * Where a file keeps each column.
 *
 * @param known the position of each column that the table may have
 * @param extra the position of every other named column
 * @param mapped the positions that the mapping gives each column
 */
record Header(
        RawRow row,
        Map<String, Integer> known,
        Map<String, Integer> extra,
        List<Text> clashes,
        Mapping mapping,
        Map<String, List<Integer>> mapped) {
    static Header of(RawRow row, List<Column> columns, Mapping mapping) {
        Map<String, List<Integer>> mapped = new LinkedHashMap<>();
        for (int i = 0; i < Math.min(row.cells().size(), Limits.COLUMNS); i++) {
            String meant = mapping.columns().get(Mapping.fold(row.at(i).text()));
            if (meant != null) {
                mapped.computeIfAbsent(meant, column -> new ArrayList<>()).add(i);
            }
        }
        Header header = byNames(row, columns, mapping, mapped);
        mapped.forEach((meant, positions) -> (columns.stream()
                                .anyMatch(column -> column.name().equals(meant))
                        ? header.known
                        : header.extra)
                .put(meant, positions.get(0)));
        header.extra.remove(Mapping.IGNORE);
        for (Column column : columns) {
            List<Integer> parts = mapped.getOrDefault(column.name(), List.of());
            if (column.holdsNumbers() && parts.size() > 1) {
                header.clashes.add(Text.of(
                        "table.numbers_joined",
                        row.at(parts.get(0)).text(),
                        row.at(parts.get(1)).text(),
                        Spelling.column(column.name())));
            }
        }
        for (Column column : columns) {
            List<String> printed = header.extra.keySet().stream()
                    .filter(name -> PrintedHeaders.means(name, column))
                    .toList();
            if (printed.size() == 1 && !header.known.containsKey(column.name())) {
                header.known.put(column.name(), requireNonNull(header.extra.remove(printed.get(0))));
            }
        }
        return header;
    }

    private static Header byNames(
            RawRow row, List<Column> columns, Mapping mapping, Map<String, List<Integer>> mapped) {
        Map<String, Integer> known = new LinkedHashMap<>();
        Map<String, Integer> extra = new LinkedHashMap<>();
        List<Text> clashes = new ArrayList<>();
        for (int i = 0; i < Math.min(row.cells().size(), Limits.COLUMNS); i++) {
            String name = mapping.columns().containsKey(Mapping.fold(row.at(i).text()))
                    ? ""
                    : Vocabulary.header(row.at(i).text());
            Optional<String> column = name.isEmpty()
                    ? Optional.empty()
                    : columns.stream()
                            .map(Column::name)
                            .filter(wanted -> !mapped.containsKey(wanted))
                            .filter(Vocabulary.meantBy(name))
                            .findFirst();
            Integer earlier = column.isPresent() ? known.putIfAbsent(column.get(), i) : null;
            if (row.at(i).flaw() != null) {
                clashes.add(Text.of("table.unreadable_title", i + 1));
            } else if (earlier != null) {
                clashes.add(Text.of(
                        "table.column_twice",
                        row.at(earlier).text(),
                        row.at(i).text(),
                        Spelling.column(column.orElseThrow())));
            } else if (column.isEmpty() && !name.isEmpty()) {
                extra.putIfAbsent(name, i);
            }
        }
        return new Header(row, known, extra, clashes, mapping, mapped);
    }

    /** A column's cell in a row, as the mapping has it read. */
    Cell cell(RawRow cells, String column) {
        Integer index = known.getOrDefault(column, mapping.isNone() ? null : extra.get(column));
        Cell cell = index == null ? Cell.EMPTY : cells.at(index);
        if (mapping.isNone()) {
            return cell;
        }
        List<Integer> parts = mapped.getOrDefault(column, List.of());
        String text = mapping.value(
                column,
                parts.size() < 2
                        ? cell.text()
                        : Cell.clean(parts.stream()
                                .map(part -> cells.at(part).text())
                                .collect(joining(" "))));
        Cell read = text.equals(cell.text()) ? cell : Cell.of(text);
        return parts.size() < 2
                ? read
                : parts.stream()
                        .flatMap(part -> Stream.ofNullable(cells.at(part).flaw()))
                        .findFirst()
                        .map(read::flawed)
                        .orElse(read);
    }

    HeaderLayout layout(List<Column> columns) {
        Map<String, String> others = new LinkedHashMap<>();
        extra.forEach((name, index) -> others.put(name, row.at(index).text()));
        return new HeaderLayout(
                known.keySet().stream().collect(toMap(column -> column, this::shown)),
                others,
                ListUtils.union(missing(columns, Column.Need.KEY), missing(columns, Column.Need.REQUIRED)));
    }

    List<String> missing(List<Column> columns, Column.Need need) {
        return columns.stream()
                .filter(column -> column.need() == need
                        && !known.containsKey(column.name())
                        && !mapping.defaults().containsKey(column.name()))
                .map(Column::name)
                .toList();
    }

    /** The column's name as the file spells it. */
    String shown(String column) {
        Integer index = known.get(column);
        return index == null ? column : row.at(index).text();
    }

    /** The same, with another name for messages to call a column by. */
    Header calling(String column, Cell title) {
        List<Cell> titles = new ArrayList<>(row.cells());
        titles.set(requireNonNull(known.get(column)), title);
        return new Header(new RawRow(row.line(), titles, null), known, extra, clashes, mapping, mapped);
    }

    /** Whether a row has nothing but formulas that fail in columns of no use, as the unused rows of a template do. */
    boolean seesNothingIn(RawRow other) {
        return other.isBlank()
                || (other.hasFlawedCell()
                        && other.cells().stream()
                                .allMatch(cell -> cell.isEmpty() || cell.error().isPresent())
                        && known.values().stream()
                                .allMatch(index -> other.at(index).isEmpty()));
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
                        Text.of("table.misspelt_column", file, row.at(index).text(), Spelling.column(meant)))));
        return warnings;
    }

    /** Columns that the mapping joins from several, of which a file of changes has only some. */
    List<Text> incompleteJoins(String file) {
        return mapped.entrySet().stream()
                .filter(column -> !column.getKey().equals(Mapping.IGNORE)
                        && column.getValue().size()
                                < Collections.frequency(mapping.columns().values(), column.getKey()))
                .map(column -> Text.of(
                        "table.half_a_column",
                        file,
                        Spelling.column(column.getKey()),
                        row.at(column.getValue().get(0)).text()))
                .toList();
    }
}
