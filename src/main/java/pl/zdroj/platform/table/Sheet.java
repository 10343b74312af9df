package pl.zdroj.platform.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/** A workbook's sheet, or a text file cut by one separator, for a reader that finds the columns itself. */
public final class Sheet {
    private final String file;
    private final Grid.View view;

    /**
     * Where a sheet keeps its columns.
     *
     * @param line the header's; 0 if there is none
     * @param titles what messages call each position
     * @param positions of the columns, from 0
     */
    public record Places(long line, List<String> titles, Map<String, Integer> positions) {}

    private Sheet(String file, Grid.View view) {
        this.file = file;
        this.view = view;
    }

    /** Each sheet of a workbook, or a text file by each separator that it may have. */
    public static List<Sheet> allIn(Path file, String name) {
        try {
            return Grids.of(file, name).stream()
                    .map(view -> new Sheet(name, view))
                    .toList();
        } catch (IOException e) {
            throw Refusal.of("table.unreadable", name, Causes.of(e));
        }
    }

    public boolean isInWorkbook() {
        return view.sheet() != null;
    }

    /** The cells of the rows among which a header may stand, by their lines. Blank rows are left out. */
    public NavigableMap<Long, List<String>> top() {
        NavigableMap<Long, List<String>> rows = new TreeMap<>();
        try (Grid grid = view.open()) {
            for (RawRow row = grid.next(); row != null && rows.size() <= Limits.ROWS_ABOVE_HEADER; row = grid.next()) {
                if (!row.isBlank()) {
                    rows.put(
                            row.line(),
                            row.cells().stream()
                                    .limit(Limits.COLUMNS)
                                    .map(Cell::plain)
                                    .toList());
                }
            }
            return rows;
        } catch (IOException e) {
            throw Refusal.of("table.unreadable", file, Causes.of(e));
        }
    }

    /**
     * Hands over each row below the header, and returns any warnings about the file. Rows are checked as any table's are,
     * except that some banks leave a payer's quotation marks as they were typed.
     */
    public List<Text> read(List<Column> columns, Places places, Mapping mapping, Consumer<Row> rows) {
        RawRow titles =
                new RawRow(places.line(), places.titles().stream().map(Cell::of).toList(), null);
        try {
            return new Table(file, columns)
                    .read(
                            view.withStrayQuotes(places.titles().size()),
                            new Header(titles, places.positions(), Map.of(), List.of(), mapping, Map.of()),
                            rows);
        } catch (IOException e) {
            throw Refusal.of("table.unreadable", file, Causes.of(e));
        }
    }
}
