package pl.zdroj.platform.table;

import java.util.ArrayList;
import java.util.List;

/** Cuts a line whose writer has put quotation marks around cells, but has not doubled those inside them. */
final class StrayQuotes {
    private StrayQuotes() {}

    /** A cell is quoted if it has a mark at each end, and no other cell begins with one between them. None if one is left open. */
    static List<String> cells(String line, char separator) {
        String text = line + separator;
        List<String> cells = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = text.indexOf(separator, start);
            String cell = text.substring(start, end);
            if (cell.startsWith("\"")) {
                int next = text.indexOf(separator + "\"", start);
                int closing = text.indexOf("\"" + separator, start + 1);
                if (closing >= 0 && (next < 0 || closing < next)) {
                    cell = text.substring(start + 1, closing);
                    end = closing + 1;
                } else if (cell.lastIndexOf('"') == 0) {
                    return List.of();
                }
            }
            cells.add(cell);
            start = end + 1;
        }
        return cells;
    }
}
