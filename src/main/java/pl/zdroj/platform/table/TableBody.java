package pl.zdroj.platform.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import pl.zdroj.platform.table.HeaderSearch.Found;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/** The rows below a table's header. */
final class TableBody {
    private final String file;
    private final Found table;
    private final List<Column> columns;
    private final MergedCells merged;

    TableBody(String file, Found table, List<Column> columns) throws IOException {
        this.file = file;
        this.table = table;
        this.columns = columns;
        this.merged = table.view().merged();
    }

    /** Reads them from the file, each time that it is called. */
    void each(ColumnSurvey survey, Consumer<Row> rows) throws IOException {
        MonthColumns months = table.months();
        Header header = months == null ? table.header() : months.asWritten(table.header());
        Unmerging unmerging = new Unmerging(merged, header, columns);
        try (Grid grid = table.view().open()) {
            for (RawRow read = grid.next(); read != null; read = grid.next()) {
                requireWithinLimits(read);
                if (read.line() <= header.row().line() || header.seesNothingIn(read) || header.isRepeatedBy(read)) {
                    continue;
                }
                RawRow row = table.view().sheet() == null ? aligned(read, header) : unmerging.fill(read);
                if (months == null) {
                    rows.accept(new Row(row, header, survey));
                } else {
                    months.each(
                            row,
                            (title, one) ->
                                    rows.accept(new Row(one, table.header().calling("value", title), survey)));
                }
            }
        }
    }

    /** In a text file, a value past the last header means that a separator inside a cell has shifted the rest. */
    private static RawRow aligned(RawRow row, Header header) {
        int width = header.row().cells().size();
        boolean overflows = row.flaw() == null
                && row.cells().size() > width
                && row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty());
        return overflows
                ? new RawRow(
                        row.line(),
                        row.cells(),
                        Text.of("row.too_many_cells", row.cells().size(), width))
                : row;
    }

    private void requireWithinLimits(RawRow row) {
        for (int i = 0; i < row.cells().size(); i++) {
            if (i >= Limits.COLUMNS && !row.at(i).isEmpty()) {
                throw Refusal.of("table.too_many_columns", file, row.line(), Limits.COLUMNS);
            } else if (row.at(i).text().length() > Limits.CELL_CHARACTERS) {
                throw Refusal.of("table.cell_too_long", file, row.line(), i + 1, Limits.CELL_CHARACTERS);
            }
        }
    }
}
