package pl.zdroj.tariffs.files;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Vocabulary;

/**
 * A price table as most tariffs print it, with a column for each of their years. Whether a figure is a price or a fee, net or gross,
 * is said above it or at the left of its row.
 */
final class WidePrices {
    private static final Pattern MONTHS = Pattern.compile(
            "(?iu)(?<![0-9.])([0-9]{1,2})\\.? ?(?:m[-\\p{L}.]* )?(?:[-–—]|do) ?([0-9]{1,2})(?![0-9]|[.-][0-9])");
    private static final Pattern FIGURE = Pattern.compile("(?iu)[0-9][0-9 ]*(?:[.,][0-9]+)?(?: ?z[łl].*)?\\**|[-–—]+");
    private static final Pattern FEE = Pattern.compile("abonament|oplat");
    static final Pattern GROSS = Pattern.compile("brutto|(?:^|_)z_vat|z_podatkiem");

    private final NavigableMap<Long, List<String>> rows;
    private final List<Column> columns;

    /** What stands above each column. */
    private final Map<Integer, String> headers = new TreeMap<>();

    private final Map<Integer, String> months = new TreeMap<>();
    private final Map<List<String>, Map<String, String>> prices = new LinkedHashMap<>();
    private final Map<List<String>, Long> lines = new HashMap<>();
    private String group = "";
    private String service = "";

    private WidePrices(NavigableMap<Long, List<String>> rows, List<Column> columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** The table's rows, one for each group and year; none if it is not of this shape. */
    static List<Row> of(NavigableMap<Long, List<String>> rows, List<Column> columns) {
        return rows.entrySet().stream()
                .filter(row -> row.getValue().stream()
                                .flatMap(cell -> firstMonth(cell).stream())
                                .distinct()
                                .count()
                        > 1)
                .findFirst()
                .map(header -> new WidePrices(rows, columns).below(header.getKey()))
                .orElse(List.of());
    }

    private static Optional<String> firstMonth(String cell) {
        return MONTHS.matcher(cell)
                .results()
                .filter(span -> Integer.parseInt(span.group(1)) < Integer.parseInt(span.group(2)))
                .map(span -> span.group(1))
                .findFirst();
    }

    private List<Row> below(long header) {
        long first = rows.tailMap(header, false).entrySet().stream()
                .filter(row -> hasFigures(row.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Long.MAX_VALUE);
        int width = rows.values().stream().mapToInt(List::size).max().orElse(0);
        // A row with one cell is a title or a heading, and not a header.
        rows.headMap(first, false).values().stream()
                .filter(cells -> cells.stream().filter(cell -> !cell.isEmpty()).count() > 1)
                .forEach(cells -> addHeaders(cells, width));
        headers.forEach((index, text) -> firstMonth(text).ifPresent(month -> months.put(index, month)));
        Optional<Integer> groups = headers.keySet().stream()
                .filter(index -> !months.containsKey(index)
                        && Vocabulary.fold(headers.getOrDefault(index, "")).contains("grup"))
                .findFirst();
        groups.ifPresent(at -> rows.forEach((line, cells) -> {
            if (line >= first && hasFigures(cells)) {
                addFigures(line, cells, at);
            } else if (line > header
                    || cells.stream().filter(cell -> !cell.isEmpty()).count() == 1) {
                service = serviceIn(String.join(" ", cells)).orElse(service);
            }
        }));
        return prices.entrySet().stream()
                .map(price -> Row.of(price.getValue(), columns, lines.getOrDefault(price.getKey(), first)))
                .toList();
    }

    /** Not the row that only numbers the columns. */
    private static boolean hasFigures(List<String> cells) {
        return cells.stream().skip(1).anyMatch(cell -> FIGURE.matcher(cell).matches())
                && !IntStream.range(0, cells.size())
                        .allMatch(index -> cells.get(index).isEmpty()
                                || cells.get(index).matches("(?:" + index + "|" + (index + 1) + ")\\.?"));
    }

    /** A cell that is merged over several columns is filled in the first alone. */
    private void addHeaders(List<String> cells, int width) {
        String merged = "";
        for (int index = 0; index < width; index++) {
            merged = index < cells.size() && !cells.get(index).isEmpty() ? cells.get(index) : merged;
            headers.merge(index, merged, (above, own) -> above + " | " + own);
        }
    }

    private void addFigures(long line, List<String> cells, int groupAt) {
        group = groupAt < cells.size() && !cells.get(groupAt).isEmpty() ? cells.get(groupAt) : group;
        String label = IntStream.range(0, cells.size())
                .filter(index -> index != groupAt && !months.containsKey(index))
                .mapToObj(cells::get)
                .collect(joining(" "));
        service = serviceIn(label).orElse(service);
        months.forEach((index, month) -> {
            if (index < cells.size() && !cells.get(index).isEmpty()) {
                addFigure(line, month, cells.get(index), label, headers.getOrDefault(index, ""));
            }
        });
    }

    /** A header over prices and fees alike names both, and then the row decides. */
    private void addFigure(long line, String month, String figure, String label, String header) {
        String own = Vocabulary.fold(label);
        String words = FEE.matcher(own).find() || own.contains("cen") ? own : Vocabulary.fold(nearestNaming(header));
        boolean fee = FEE.matcher(words).find();
        boolean gross = GROSS.matcher(own + "_" + Vocabulary.fold(header)).find();
        List<String> key = List.of(group, service, month);
        String column = (fee ? "fee" : "price") + (gross ? "_gross" : "");
        while (prices.containsKey(key) && requireNonNull(prices.get(key)).containsKey(column)) {
            // A second figure for one place becomes a second row, which is then refused.
            key = ListUtils.union(key, List.of(""));
        }
        Map<String, String> price = prices.computeIfAbsent(
                key, absent -> new LinkedHashMap<>(Map.of("group", group, "service", service, "from_month", month)));
        lines.putIfAbsent(key, line);
        price.put(column, figure);
        if (fee) {
            PrintedPrices.feeUnit(MONTHS.matcher(label + " " + nearestNaming(header))
                                    .replaceAll("@")
                                    .replaceAll("(?iu)(?:w okresie )?(?:od )?@ ?\\S*", "")
                            + " " + figure)
                    .ifPresent(unit -> price.put("fee_per", unit));
        }
    }

    private static String nearestNaming(String header) {
        return Stream.of(header.split(" \\| "))
                .filter(part -> FEE.matcher(Vocabulary.fold(part)).find()
                        || Vocabulary.fold(part).contains("cen"))
                .reduce((above, below) -> below)
                .orElse("");
    }

    private static Optional<String> serviceIn(String text) {
        String words = Vocabulary.fold(text);
        boolean sewage = words.contains("sciek");
        return sewage == words.matches("(?:.*_)?wod[aeyz].*")
                ? Optional.empty()
                : Optional.of(sewage ? "sewage" : "water");
    }
}
