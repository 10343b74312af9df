package pl.zdroj.platform.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import pl.zdroj.platform.text.Refusal;

/** Opens a file as whatever its first bytes show it to be. */
final class Grids {
    private static final String OLD_EXCEL = "d0cf11e0";
    private static final String ZIP = "504b0304";

    private Grids() {}

    static List<Grid.View> of(Path file, String name) throws IOException {
        Limits.requireAtMost(Limits.FILE_BYTES, file, name);
        String magic;
        try (InputStream in = Files.newInputStream(file)) {
            magic = HexFormat.of().formatHex(in.readNBytes(4));
        }
        if (magic.equals(OLD_EXCEL)) {
            throw Refusal.of("table.old_excel", name);
        }
        return magic.equals(ZIP) ? SheetGrid.views(file, name) : CsvGrid.views(file, name);
    }

    /** With no column to say what it means, a number whose format hides a grosz or more is given both ways, and so as no number. */
    private static String text(Cell cell) {
        return cell.hidden(2)
                .map(held -> cell.text() + " (" + held.toPlainString() + ")")
                .orElse(cell.text());
    }

    /** By the separator, or from the sheet, that gives the most cells. */
    static NavigableMap<Long, List<String>> widest(Path file, String name, int mostRows) throws IOException {
        List<NavigableMap<Long, List<String>>> views = new ArrayList<>(List.of(new TreeMap<>()));
        for (Grid.View view : of(file, name)) {
            NavigableMap<Long, List<String>> rows = new TreeMap<>();
            try (Grid grid = view.open()) {
                for (RawRow row = grid.next(); row != null && rows.size() < mostRows; row = grid.next()) {
                    rows.put(
                            row.line(),
                            row.cells().stream()
                                    .limit(Limits.COLUMNS)
                                    .map(Grids::text)
                                    .toList());
                }
            }
            views.add(rows);
        }
        return Collections.max(
                views,
                Comparator.comparingInt(
                        rows -> rows.values().stream().mapToInt(List::size).sum()));
    }
}
