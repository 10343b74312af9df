package pl.zdroj.platform.web;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.MinMaxPriorityQueue;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.table.XlsxOut;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Money;

/** A table of any length, which sorts, filters, pages and downloads by the page's query. It never holds more rows than lead up to the page. */
public final class TableOf<T> {
    public static final int ROWS = 50;

    /** Whoever wants to go further filters or downloads. */
    private static final int LAST_PAGE = 200;

    private static final int FEW = 8;

    private final String name;
    private final Rows<T> rows;
    private final Map<String, Column<T>> columns = new LinkedHashMap<>();
    private @Nullable Function<T, List<? extends TableCell>> buttons;
    private @Nullable Function<T, Object> key;
    private int perPage = ROWS;

    private record Column<T>(Text heading, Function<T, TableCell> cell) {}

    /** @param name its caption is the message {@code table.} and this */
    public TableOf(String name, Rows<T> rows) {
        this.name = name;
        this.rows = rows;
    }

    public TableOf(String name, List<T> rows) {
        this(name, Rows.of(rows));
    }

    /** @param label its heading is the message {@code label.} and this */
    public TableOf<T> cell(String label, Function<T, TableCell> cell) {
        columns.put(label, new Column<>(Words.label(label), cell));
        return this;
    }

    public TableOf<T> text(String label, Function<T, @Nullable String> text) {
        return cell(label, row -> Cells.of(text.apply(row)));
    }

    public TableOf<T> words(String label, Function<T, @Nullable Text> words) {
        return cell(label, row -> Cells.of(words.apply(row)));
    }

    public TableOf<T> keyword(String label, Function<T, @Nullable Labelled> word) {
        return cell(label, row -> Cells.of(word.apply(row)));
    }

    public TableOf<T> money(String label, Function<T, @Nullable Money> amount) {
        return cell(label, row -> Cells.of(amount.apply(row)));
    }

    public TableOf<T> day(String label, Function<T, @Nullable LocalDate> day) {
        return cell(label, row -> Cells.of(day.apply(row)));
    }

    /** A column whose name and type are not known to the compiler, as those of a user's file. */
    public TableOf<T> column(String name, Function<T, @Nullable Object> cell) {
        columns.put(name, new Column<>(Words.heading(name), row -> Cells.any(cell.apply(row))));
        return this;
    }

    /** A last column, which is neither sorted by nor downloaded. */
    public TableOf<T> buttons(Function<T, List<? extends TableCell>> cell) {
        buttons = cell;
        return this;
    }

    /** Lets {@code after} in the query name the last row not to show. */
    public TableOf<T> continuingAfter(Function<T, Object> rowsKey) {
        key = rowsKey;
        return this;
    }

    public TableOf<T> perPage(int count) {
        perPage = count;
        return this;
    }

    public Table shown(PageRequest request) throws IOException {
        return shown(request, Text.of("table." + name));
    }

    public Table shown(PageRequest request, Text caption) throws IOException {
        View view = request.view();
        if (request.text("download").equals(name)) {
            request.answerWith(Downloads.of(view.text(caption) + ".xlsx", out -> write(request, out)));
        }
        int page = (int) Math.min(LAST_PAGE, Math.max(1, request.id(name + ".page")));
        List<List<TableCell>> found = new ArrayList<>();
        if (!request.has("download")) {
            rows.to(all -> upTo(page * perPage + 1, matching(all, request), request)
                    .skip((page - 1L) * perPage)
                    .map(this::cells)
                    .forEach(found::add));
        }
        List<List<TableCell>> shown = found.subList(0, Math.min(perPage, found.size()));
        String filter = request.text(name + ".q");
        Map<String, String> kept = request.under("");
        kept.keySet().removeAll(List.of(name + ".q", name + ".page", "download"));
        Table.Paging paging = new Table.Paging(
                page,
                page > 1 ? address(request, name + ".page", page - 1) : "",
                found.size() > perPage && page < LAST_PAGE ? address(request, name + ".page", page + 1) : "");
        return new Table(
                name,
                caption,
                headers(request, shown),
                shown,
                shown.size() > FEW || page > 1 || !filter.isEmpty(),
                filter,
                kept,
                paging,
                address(request, "download", name));
    }

    private Stream<T> matching(Iterable<T> all, PageRequest request) {
        Stream<T> matching = StreamSupport.stream(all.spliterator(), false);
        Function<T, Object> rowsKey = key;
        if (rowsKey != null && !request.text("after").isEmpty()) {
            matching = matching.dropWhile(row -> !rowsKey.apply(row).toString().equals(request.text("after")))
                    .skip(1);
        }
        List<String> words = List.of(StringUtils.split(Vocabulary.fold(request.text(name + ".q")), '_'));
        return words.isEmpty()
                ? matching
                : matching.filter(row -> {
                    String text = Vocabulary.fold(columns.values().stream()
                            .map(column ->
                                    request.view().text(column.cell().apply(row).plain(request.view())))
                            .collect(joining(" ")));
                    return words.stream().allMatch(text::contains);
                });
    }

    private record Keyed<T>(T row, Object key, long position) {}

    private Stream<T> upTo(int most, Stream<T> matching, PageRequest request) {
        String sort = request.text(name + ".sort");
        Column<T> column = columns.get(StringUtils.removeStart(sort, '-'));
        if (column == null) {
            return matching.limit(most);
        }
        Comparator<Keyed<T>> order = (one, other) -> compare(one.key(), other.key());
        // Equal rows keep their order, or one could be on two pages.
        Comparator<Keyed<T>> stable =
                (sort.startsWith("-") ? order.reversed() : order).thenComparingLong(Keyed::position);
        Queue<Keyed<T>> first =
                MinMaxPriorityQueue.orderedBy(stable).maximumSize(most).create();
        Streams.mapWithIndex(
                        matching,
                        (row, at) -> new Keyed<>(row, column.cell().apply(row).sortKey(request.view()), at))
                .forEach(first::offer);
        return first.stream().sorted(stable).map(Keyed::row);
    }

    private static int compare(Object one, Object other) {
        if (one instanceof BigDecimal first && other instanceof BigDecimal second) {
            return first.compareTo(second);
        }
        return one instanceof String first && other instanceof String second
                ? first.compareTo(second)
                : one instanceof String ? -1 : 1;
    }

    private List<TableCell> cells(T row) {
        List<TableCell> cells = new ArrayList<>();
        columns.values().forEach(column -> cells.add(column.cell().apply(row)));
        Optional.ofNullable(buttons).ifPresent(cell -> cells.add(new Cells.Parts(cell.apply(row))));
        return cells;
    }

    private List<Table.Header> headers(PageRequest request, List<List<TableCell>> shown) {
        String sort = request.text(name + ".sort");
        List<Table.Header> headers = new ArrayList<>();
        for (String column : columns.keySet()) {
            int index = headers.size();
            String order = sort.equals(column) ? "ascending" : sort.equals("-" + column) ? "descending" : null;
            headers.add(new Table.Header(
                    requireNonNull(columns.get(column)).heading(),
                    address(request, name + ".sort", sort.equals(column) ? "-" + column : column),
                    order,
                    shown.stream().anyMatch(row -> row.get(index).isFigure())));
        }
        if (buttons != null) {
            headers.add(new Table.Header(Words.label("actions"), "", null, false));
        }
        return headers;
    }

    /** This page's, with one thing changed, and back at the table's first page unless that is the thing. */
    private String address(PageRequest request, String changed, Object value) {
        Map<String, String> query = request.under("");
        query.keySet().removeAll(List.of(name + ".page", "download"));
        query.put(changed, value.toString());
        return Link.to(
                request.http.getRequestURI(),
                query.entrySet().stream()
                        .flatMap(pair -> Stream.of(pair.getKey(), pair.getValue()))
                        .toArray());
    }

    /** All the rows that the filter leaves, in the table's own order: a spreadsheet sorts them. */
    private void write(PageRequest request, OutputStream out) throws IOException {
        View view = request.view();
        try (XlsxOut sheet = new XlsxOut(
                out,
                "Zdrój",
                columns.values().stream()
                        .map(column -> view.text(column.heading()))
                        .toList())) {
            rows.to(all -> {
                for (Iterator<T> each = matching(all, request).iterator(); each.hasNext(); ) {
                    T row = each.next();
                    sheet.row(columns.values().stream()
                            .map(column -> column.cell().apply(row).plain(view))
                            .toList());
                }
            });
        }
    }
}
