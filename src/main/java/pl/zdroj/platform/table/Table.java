package pl.zdroj.platform.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.zdroj.platform.table.HeaderSearch.Found;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;

/** A file read as the given columns. Any bytes give rows or a {@link Refusal}. */
public final class Table {
    private final String name;
    private final List<Column> columns;

    private List<String> dispensable = List.of();
    private Predicate<Row> dispensed = row -> false;
    private Mapping mapping = Mapping.NONE;
    private boolean partial;

    /** @param name what messages call the file */
    public Table(String name, List<Column> columns) {
        this.name = name;
        this.columns = columns;
    }

    /** Lets a file lack some required columns, as long as all its rows are of a sort that does not need them. */
    public Table dispensing(List<String> unneeded, Predicate<Row> sort) {
        dispensable = unneeded;
        dispensed = sort;
        return this;
    }

    public Table mappedBy(Mapping own) {
        mapping = own;
        return this;
    }

    /** Lets a file have only the key and some other columns, for rows that are already known. */
    public Table allowingPartial(boolean allowed) {
        partial = allowed;
        return this;
    }

    public HeaderLayout layout(Path file) {
        try {
            List<Found> candidates = candidates(file);
            return candidates.isEmpty()
                    ? HeaderLayout.NONE
                    : chosen(candidates).header().layout(columns);
        } catch (IOException e) {
            throw Refusal.of("table.unreadable", name, Causes.of(e));
        }
    }

    private List<Found> candidates(Path file) throws IOException {
        List<Found> candidates = new ArrayList<>();
        for (Grid.View view : Grids.of(file, name)) {
            Optional<Found> best = new HeaderSearch(columns, mapping, this::fits).in(view);
            best.ifPresent(candidates::add);
            // A separator that cuts out a whole header is the right one. Every sheet is looked at, to tell of any left
            // unread.
            if (view.sheet() == null
                    && best.map(Found::header)
                            .filter(header -> fits(header) && header.known().size() > 1)
                            .isPresent()) {
                break;
            }
        }
        return candidates;
    }

    private Found chosen(List<Found> candidates) {
        return candidates.stream()
                .filter(found -> fits(found.header()) && found.view().sheet() != null)
                .findFirst()
                .orElseGet(() -> Collections.max(
                        candidates,
                        Comparator.comparingInt((Found found) -> found.score(this::fits))
                                .thenComparingInt(
                                        found -> found.header().titles().size())));
    }

    /** Hands over each row, in order, and returns any warnings about the file. */
    public List<Text> read(Path file, Consumer<Row> rows) {
        try {
            List<Found> candidates = candidates(file);
            return candidates.isEmpty() ? List.of(Text.of("table.empty", name)) : read(candidates, rows);
        } catch (IOException e) {
            throw Refusal.of("table.unreadable", name, Causes.of(e));
        }
    }

    /** Whether the file is this table at all, for one whose name leaves that open. */
    public boolean isIn(Path file) {
        return layout(file).titles().size() > 1;
    }

    /** The first rows' cells by their lines, with no header sought, for a small table that has a layout of its own. */
    public NavigableMap<Long, List<String>> cells(Path file, int mostRows) {
        try {
            return Grids.widest(file, name, mostRows);
        } catch (IOException e) {
            throw Refusal.of("table.unreadable", name, Causes.of(e));
        }
    }

    List<Text> read(Grid.View view, Header header, Consumer<Row> rows) throws IOException {
        return read(List.of(new Found(view, header, null)), rows);
    }

    private List<Text> read(List<Found> candidates, Consumer<Row> rows) throws IOException {
        List<Found> fitting =
                candidates.stream().filter(found -> fits(found.header())).toList();
        Found chosen = chosen(candidates);
        Header header = chosen.header();
        TableBody body = new TableBody(name, chosen, columns);
        ColumnSurvey survey = survey(chosen, body);
        body.each(survey, rows);
        for (Found other : fitting) {
            String sheet = other.view().sheet();
            if (sheet != null && !other.equals(chosen)) {
                RawRow unread = new RawRow(other.header().row().line(), List.of(), Text.of("row.other_sheet", sheet));
                rows.accept(new Row(unread, header, survey));
            }
        }
        return Stream.of(
                        header.misspelt(name, columns),
                        fits(header) ? List.<Text>of() : header.incompleteJoins(name),
                        survey.lastCell.doubt(name).stream().toList())
                .flatMap(List::stream)
                .toList();
    }

    private ColumnSurvey survey(Found table, TableBody body) throws IOException {
        Header header = table.header();
        List<String> absent = header.missing(columns, Column.Need.REQUIRED);
        boolean some = partial && isPartial(header);
        if (!fits(header) && !some) {
            throw lacks(header);
        } else if (!header.clashes().isEmpty()) {
            throw Refusal.of(
                    "place.line", name, header.row().line(), header.clashes().get(0));
        }
        ColumnSurvey survey =
                new ColumnSurvey(name, columns, header, table.view().decimalMark());
        body.each(survey, row -> {
            if (!absent.isEmpty()
                    && !row.isVoid()
                    && !some
                    && !(dispensable.containsAll(absent) && dispensed.test(row))) {
                throw lacks(header);
            }
            survey.observe(row);
        });
        survey.requireDayFirst();
        return survey;
    }

    /** A file that only withdraws rows needs no more than their keys. */
    private boolean fits(Header header) {
        return header.missing(columns, Column.Need.KEY).isEmpty()
                && (header.known().containsKey("status")
                        || dispensable.containsAll(header.missing(columns, Column.Need.REQUIRED)));
    }

    /** Not if one of the other headers looks like a slip for a column that it lacks. */
    private boolean isPartial(Header header) {
        List<String> absent = header.missing(columns, Column.Need.REQUIRED).stream()
                .flatMap(column -> Stream.of(column, Spelling.column(column).polish()))
                .toList();
        long keys = columns.stream()
                .filter(column -> column.need() == Column.Need.KEY)
                .count();
        return header.missing(columns, Column.Need.KEY).isEmpty()
                && header.known().size() + header.extra().size() > keys
                && header.extra().keySet().stream()
                        .noneMatch(other -> Vocabulary.nearest(other, absent).isPresent());
    }

    private Refusal lacks(Header header) {
        List<String> missing = new ArrayList<>(header.missing(columns, Column.Need.KEY));
        if (!partial || missing.isEmpty() || header.known().isEmpty()) {
            missing.addAll(header.missing(columns, Column.Need.REQUIRED));
        }
        return header.known().isEmpty()
                ? Refusal.of("table.no_header", name, Spelling.columns(missing), Limits.ROWS_ABOVE_HEADER)
                : Refusal.of(
                        "table.missing_columns",
                        name,
                        header.row().line(),
                        Spelling.columns(missing),
                        Text.firstOf(header.titles(), 30));
    }
}
