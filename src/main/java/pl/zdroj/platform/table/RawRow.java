package pl.zdroj.platform.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;

/**
 * @param flaw why the line could not be cut into cells reliably
 * @param unended whether the file stops in its last cell, with no line end
 */
record RawRow(long line, List<Cell> cells, @Nullable Text flaw, boolean unended) {
    RawRow(long line, List<Cell> cells, @Nullable Text flaw) {
        this(line, cells, flaw, false);
    }

    boolean isBlank() {
        return flaw == null && at(0).isEmpty() && cells.stream().allMatch(Cell::isEmpty);
    }

    boolean hasFlawedCell() {
        for (Cell cell : cells) {
            if (cell.error().isPresent()) {
                return true;
            }
        }
        return false;
    }

    Cell at(int index) {
        return index < cells.size() ? cells.get(index) : Cell.EMPTY;
    }
}
