package pl.zdroj.platform.table;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import pl.zdroj.platform.table.MergedCells.Area;
import pl.zdroj.platform.text.Text;

/** A cell that is merged over several rows counts in each of them, unless that would count an amount or a quantity twice. */
final class Unmerging {
    /** The numbers that several rows may well have in common. */
    private static final Set<String> COMMON = Set.of(
            "price",
            "fee",
            "price_gross",
            "fee_gross",
            "from_month",
            "rate",
            "min",
            "max",
            "max_monthly",
            "percent",
            "cycle",
            "cycle_ends",
            "read_every",
            "digits",
            "m3_per_month");

    private record Open(Area area, Cell shown) {}

    private final Deque<Area> ahead;
    private final List<Open> open = new ArrayList<>();
    private final BitSet filled;
    private final Set<Integer> countedOnce;

    Unmerging(MergedCells merged, Header header, List<Column> columns) {
        this.ahead = merged.areas().stream()
                .filter(area -> area.firstLine() > header.row().line()
                        && area.firstColumn() >= 0
                        && area.firstColumn() < Limits.COLUMNS)
                .sorted(Comparator.comparingLong(Area::firstLine))
                .collect(toCollection(ArrayDeque::new));
        this.filled = merged.filled();
        this.countedOnce = columns.stream()
                .filter(column -> column.holdsNumbers() && !COMMON.contains(column.name()))
                .map(column -> header.known().getOrDefault(column.name(), -1))
                .collect(toSet());
    }

    /** To be given the sheet's rows in order. */
    RawRow fill(RawRow row) {
        long line = row.line();
        open.removeIf(merged -> merged.area().lastLine() < line);
        while (!ahead.isEmpty() && ahead.getFirst().firstLine() <= line) {
            Area area = ahead.removeFirst();
            // Areas never overlap in a sound sheet, so no more are open than there are columns.
            if (area.lastLine() >= line && open.size() < Limits.COLUMNS) {
                open.add(new Open(area, area.firstLine() == line ? shown(area, row) : Cell.EMPTY));
            }
        }
        if (open.isEmpty() || row.isBlank()) {
            return row;
        }
        List<Cell> cells = new ArrayList<>(row.cells());
        open.forEach(merged -> spread(merged, cells));
        return new RawRow(row.line(), cells, row.flaw());
    }

    private Cell shown(Area area, RawRow first) {
        Cell cell = first.at(area.firstColumn());
        int nextFilled = filled.nextSetBit((int) first.line() + 1);
        boolean shared = nextFilled > 0 && nextFilled <= area.lastLine();
        return shared && !cell.isEmpty() && countedOnce.contains(area.firstColumn())
                ? cell.flawed(Text.of("cell.merged_rows", area.name()))
                : cell;
    }

    /** Text that runs across columns belongs to the first. A number or a date there could be meant for any of them. */
    private static void spread(Open merged, List<Cell> cells) {
        Area area = merged.area();
        int last = Math.min(area.lastColumn(), Limits.COLUMNS - 1);
        cells.addAll(Collections.nCopies(Math.max(0, last + 1 - cells.size()), Cell.EMPTY));
        for (int column = area.firstColumn(); column <= last; column++) {
            cells.set(column, column == area.firstColumn() ? merged.shown() : covered(merged));
        }
    }

    private static Cell covered(Open merged) {
        return merged.shown().typed()
                ? Cell.EMPTY.flawed(Text.of("cell.merged_columns", merged.area().name()))
                : Cell.EMPTY;
    }
}
