package pl.zdroj.platform.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a table's header among the first rows.
 *
 * @param fits whether a header has the columns that are needed
 */
record HeaderSearch(List<Column> columns, Mapping mapping, Predicate<Header> fits) {
    /** @param months none unless each month has a column of its own */
    record Found(Grid.View view, Header header, @Nullable MonthColumns months) {
        int score(Predicate<Header> fits) {
            return header.known().size() + (fits.test(header) ? Limits.COLUMNS : 0);
        }
    }

    /** The first that fits, or else the row that comes nearest; none in an empty file. */
    Optional<Found> in(Grid.View view) throws IOException {
        Found best = null;
        try (Grid grid = view.open()) {
            RawRow row = nextFilled(grid);
            for (int seen = 0; row != null && seen <= Limits.ROWS_ABOVE_HEADER; seen++) {
                RawRow below = nextFilled(grid);
                Found found = at(view, row, below);
                if (fits.test(found.header())) {
                    return Optional.of(found);
                }
                best = best == null || isNearer(found.header(), best.header()) ? found : best;
                row = below;
            }
        }
        return Optional.ofNullable(best);
    }

    private Found at(Grid.View view, RawRow row, @Nullable RawRow below) {
        Header alone = Header.of(row, columns, mapping);
        Header header = Optional.ofNullable(below)
                .flatMap(lower -> joined(row, lower, alone))
                .orElse(alone);
        boolean undated = !header.known().containsKey("date") && !header.known().containsKey("value");
        return MonthColumns.of(header.row(), columns)
                .filter(months -> undated)
                .map(months -> new Found(view, Header.of(months.header(), columns, mapping), months))
                .filter(wide -> fits.test(wide.header()))
                .orElse(new Found(view, header, null));
    }

    /** Not where the upper row is only the table's title, nor where the lower one is the first row of data. */
    private Optional<Header> joined(RawRow upper, RawRow lower, Header alone) {
        boolean lowerHasKey = columns.stream()
                .filter(Column::isKey)
                .findFirst()
                .map(key -> alone.known().get(key.name()))
                .filter(position -> !lower.at(position).isEmpty())
                .isPresent();
        return TwoRowHeader.of(upper, lower, columns)
                .filter(both -> !lowerHasKey && !isWhole(Header.of(lower, columns, mapping)))
                .map(both -> Header.of(both, columns, mapping))
                .filter(both -> fits.test(both) || fits.test(alone));
    }

    private boolean isWhole(Header header) {
        return fits.test(header) && header.clashes().isEmpty();
    }

    private static boolean isNearer(Header header, Header best) {
        return header.known().size() > best.known().size()
                || (best.known().isEmpty()
                        && header.titles().size() > best.titles().size());
    }

    private static @Nullable RawRow nextFilled(Grid grid) throws IOException {
        RawRow row = grid.next();
        while (row != null && row.isBlank()) {
            row = grid.next();
        }
        return row;
    }
}
