package pl.zdroj.platform.table;

import java.util.BitSet;
import java.util.List;

/**
 * A sheet's merged areas.
 *
 * @param filled the lines that have anything of their own
 */
record MergedCells(List<Area> areas, BitSet filled) {
    static final MergedCells NONE = new MergedCells(List.of(), new BitSet());

    /**
     * Lines count from 1, and columns from 0.
     *
     * @param name such as B2:B4
     */
    record Area(String name, long firstLine, long lastLine, int firstColumn, int lastColumn) {}
}
