package pl.zdroj.platform.table;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/** What a first look through a whole file shows, for the cells that cannot be understood on their own. */
final class ColumnSurvey {
    private final String file;
    final List<Column> columns;
    final List<String> lacking;
    private final Header header;
    private final Map<String, Numbers> numbers = new HashMap<>();
    final LastCell lastCell;
    private final boolean commaSeparated;
    private final Set<String> withFractions = new HashSet<>();
    private final Set<String> figures = new HashSet<>();
    private int narrowest = Integer.MAX_VALUE;
    private long dayFirst;
    private long monthFirst;
    private @Nullable Text monthFirstExample;

    ColumnSurvey(String file, List<Column> columns, Header header, char decimalMark) {
        this.file = file;
        this.columns = columns;
        this.header = header;
        this.lacking = header.missing(columns, Column.Need.REQUIRED);
        this.lastCell = new LastCell(columns, header);
        this.commaSeparated = decimalMark != ',';
        columns.forEach(column -> numbers.put(column.name(), new Numbers(decimalMark)));
        columns.stream()
                .filter(column -> column.type() != Column.Type.TEXT)
                .forEach(column -> figures.add(column.name()));
    }

    void observe(Row row) {
        narrowest = Math.min(narrowest, row.rawRow().cells().size());
        lastCell.observe(row.rawRow());
        for (Column column : columns) {
            Cell cell = row.cell(column.name());
            if (column.type() == Column.Type.NUMBER && !cell.typed() && !cell.isEmpty()) {
                numbers(column.name()).observe(cell.text());
                if (StringUtils.containsAny(cell.text(), '.', ',')) {
                    withFractions.add(column.name());
                }
            } else if (column.type() == Column.Type.DATE && !cell.isEmpty()) {
                observeDate(row, column.name(), cell.plain());
            }
        }
    }

    private void observeDate(Row row, String column, String text) {
        Dates.Order order = Dates.order(text);
        dayFirst += order == Dates.Order.DAY_FIRST ? 1 : 0;
        monthFirst += order == Dates.Order.MONTH_FIRST ? 1 : 0;
        if (order == Dates.Order.MONTH_FIRST && monthFirstExample == null) {
            monthFirstExample = Text.of("table.month_first", file, row.line(), header.shown(column), text);
        }
    }

    /** One impossible date among many day-first ones is a slip of its row. Otherwise no date can be trusted. */
    void requireDayFirst() {
        if (monthFirstExample != null && (monthFirst > 1 || dayFirst == 0)) {
            throw new Refusal(monthFirstExample);
        }
    }

    /**
     * A decimal comma typed into a comma-separated file makes two cells of one number. Where the row ends in empty cells,
     * no value is pushed past the header, so the signs are decimals under no title, or a row longer than its fellows.
     */
    void requireUnsplitNumbers(RawRow row) {
        if (!commaSeparated) {
            return;
        }
        boolean tooLong =
                row.cells().size() > Math.max(narrowest, header.row().cells().size());
        for (Column column : columns) {
            Integer at = column.type() == Column.Type.NUMBER ? header.known().get(column.name()) : null;
            if (at != null
                    && (header.row().at(at + 1).isEmpty() || (tooLong && withFractions.contains(column.name())))
                    && StringUtils.isNumeric(row.at(at).text().replace(" ", ""))
                    && StringUtils.isNumeric(row.at(at + 1).text())) {
                throw new BadCell(
                        header.shown(column.name()),
                        Text.of(
                                "row.split_number",
                                row.at(at).text(),
                                row.at(at + 1).text()));
            }
        }
    }

    /** Whether the table takes the column's cells for numbers or dates. */
    boolean isFigure(String column) {
        return figures.contains(column);
    }

    Numbers numbers(String column) {
        return requireNonNull(numbers.get(column), column);
    }
}
