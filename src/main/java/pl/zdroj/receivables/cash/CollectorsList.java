package pl.zdroj.receivables.cash;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Amounts;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Dates;
import pl.zdroj.platform.table.HeaderLayout;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Table;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;

/**
 * What a collector took from whom.
 *
 * @param name what messages call it
 * @param warnings about columns that are not read
 * @param questions about those of them that may hold the day of payment
 */
public record CollectorsList(String name, List<Paid> rows, List<Text> warnings, List<Text> questions) {
    static final int MOST_ROWS = 2000;

    private static final List<Column> COLUMNS = List.of(
            Column.text("account").key(),
            Column.number("amount"),
            Column.text("document").optional(),
            Column.date("date").optional(),
            Column.text("receipt").optional());
    private static final int DOCUMENT = 2;
    private static final Pattern TOTAL = Pattern.compile("razem|suma|ogolem|lacznie|total");

    /** Folded headers that mean these columns in such a list, though not in other files. */
    private static final Map<String, Pattern> OWN_HEADERS = Map.of(
            "account", Pattern.compile("odbiorca"),
            "amount", Pattern.compile("wplata|kwota_wplaty"),
            "document", Pattern.compile("(nr|numer)_(faktury|dokumentu)"),
            "date", Pattern.compile("(data|dzien)_(wplaty|zaplaty|pobrania|inkasa|kwitu|pokwitowania)|zaplacono"),
            "receipt",
                    Pattern.compile(
                            "((nr|numer)_?)?(kwit|kwitu|pokwitowanie|pokwitowania|kp|dowodu|dowodu_wplaty|wplaty)"));

    /**
     * @param document the one that it pays
     * @param receipt the number of the collector's own receipt
     */
    public record Paid(
            String account,
            Money amount,
            @Nullable String document,
            @Nullable LocalDate date,
            @Nullable String receipt,
            long line) {}

    /** @throws Refusal with every row that is wrong */
    public static CollectorsList read(Path file, String name) {
        HeaderLayout layout = new Table(name, COLUMNS).layout(file);
        Map<String, String> meanings = new HashMap<>();
        layout.others().values().forEach(title -> {
            String column = meaning(title);
            if (isColumn(column) && !layout.titles().containsKey(column) && !meanings.containsValue(column)) {
                meanings.put(Mapping.fold(title), column);
            }
        });
        Reader reader = new Reader(name, other -> layout.others().getOrDefault(other, other));
        return reader.list(new Table(name, COLUMNS)
                .mappedBy(new Mapping(meanings, Map.of(), Map.of()))
                .read(file, reader::add));
    }

    /** As typed, or pasted from a spreadsheet: one to a line, under a header or in the usual order of columns. */
    public static CollectorsList parse(String text, String name) {
        List<String> lines = text.lines().toList();
        Reader reader = new Reader(name, title -> title);
        List<String> header = List.of();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).isBlank()) {
                continue;
            }
            List<String> cells = cells(lines.get(i));
            if (header.isEmpty() && cells.stream().map(CollectorsList::meaning).anyMatch("amount"::equals)) {
                header = header(cells);
            } else {
                reader.add(Row.of(named(header, cells, name, i + 1), COLUMNS, i + 1L));
            }
        }
        return reader.list(List.of());
    }

    /** Between spaces only a date tells the document's number, which may have spaces itself, from the receipt's. */
    private static List<String> cells(String line) {
        if (line.contains(";") || line.contains("\t")) {
            return List.of(line.stripTrailing().split(" *[;\t] *"));
        }
        List<String> words = List.of(line.strip().split("\\s+"));
        int date = IntStream.range(DOCUMENT, words.size())
                .filter(i -> Dates.parse(words.get(i)).isPresent())
                .findFirst()
                .orElse(words.size());
        return words.size() <= DOCUMENT
                ? words
                : List.of(
                        words.get(0),
                        words.get(1),
                        String.join(" ", words.subList(DOCUMENT, date)),
                        date < words.size() ? words.get(date) : "",
                        String.join(" ", words.subList(Math.min(date + 1, words.size()), words.size())));
    }

    /** A general name goes before one of the list's own, as in a file. */
    private static List<String> header(List<String> titles) {
        List<String> header = new ArrayList<>();
        for (String title : titles) {
            String column = meaning(title);
            boolean taken = header.contains(column)
                    || (!Vocabulary.means(title, column)
                            && titles.stream().anyMatch(other -> Vocabulary.means(other, column)));
            header.add(taken ? title : column);
        }
        return header;
    }

    private static Map<String, String> named(List<String> header, List<String> cells, String name, int line) {
        List<String> columns = new ArrayList<>(
                header.isEmpty() ? COLUMNS.stream().map(Column::name).toList() : header);
        if (header.isEmpty()
                && cells.size() > DOCUMENT
                && Dates.parse(cells.get(DOCUMENT)).isPresent()) {
            columns.remove(DOCUMENT);
        }
        if (cells.size() > columns.size()) {
            throw Refusal.of("place.line", name, line, Text.of("row.too_many_cells", cells.size(), columns.size()));
        }
        Map<String, String> named = new LinkedHashMap<>();
        IntStream.range(0, cells.size()).forEach(i -> named.put(columns.get(i), cells.get(i)));
        return named;
    }

    /** The title itself, if it means no column. */
    private static String meaning(String title) {
        String bare = Vocabulary.fold(title.replaceAll("[(\\[].*", ""));
        return COLUMNS.stream()
                .map(Column::name)
                .filter(column -> Vocabulary.means(bare, column)
                        || requireNonNull(OWN_HEADERS.get(column)).matcher(bare).matches())
                .findFirst()
                .orElse(title);
    }

    private static boolean isColumn(String name) {
        return OWN_HEADERS.containsKey(name);
    }

    private static final class Reader {
        private final String name;
        private final Function<String, String> titles;
        private final List<Paid> rows = new ArrayList<>();
        private final List<Text> faults = new ArrayList<>();
        private final Set<String> unread = new TreeSet<>();
        private final Set<String> unreadDates = new TreeSet<>();

        Reader(String name, Function<String, String> titles) {
            this.name = name;
            this.titles = titles;
        }

        void add(Row row) {
            if (rows.size() + faults.size() == MOST_ROWS) {
                throw Refusal.of("cash.list_too_long", name, MOST_ROWS);
            }
            try {
                row.requireWhole();
                if (isTotal(row)) {
                    checkTotal(row);
                    return;
                }
                rows.add(new Paid(
                        row.id("account"),
                        amount(row),
                        row.optional("document", row::text),
                        row.optional("date", row::date),
                        row.optional("receipt", row::id),
                        row.line()));
            } catch (BadCell bad) {
                faults.add(bad.at(name, row.line()));
            }
            row.extras()
                    .forEach((column, text) -> (!row.has("date")
                                            && Dates.parse(text).isPresent()
                                    ? unreadDates
                                    : unread)
                            .add(titles.apply(column)));
        }

        private static Money amount(Row row) {
            return Amounts.parse(row.text("amount"), why -> new BadCell(row.title("amount"), why));
        }

        private static boolean isTotal(Row row) {
            return (row.has("account") ? List.of(row.raw("account")) : row.texts())
                    .stream().map(Vocabulary::fold).anyMatch(TOTAL.asMatchPredicate());
        }

        /** It is what the collector hands in, so a difference means a row that is missing or mistyped. */
        private void checkTotal(Row row) {
            Money sum = Money.sum(rows, Paid::amount);
            if (faults.isEmpty() && !amount(row).equals(sum)) {
                throw row.bad("amount", "cash.wrong_total", amount(row), sum);
            }
        }

        CollectorsList list(List<Text> warnings) {
            if (!faults.isEmpty() || rows.isEmpty()) {
                throw new Refusal(faults.isEmpty() ? List.of(Text.of("table.empty", name)) : faults);
            }
            return new CollectorsList(
                    name,
                    rows,
                    ListUtils.union(warnings, about(unread, "cash.column_unread")),
                    about(unreadDates, "cash.dates_unread"));
        }

        private List<Text> about(Set<String> columns, String key) {
            return columns.stream().map(title -> Text.of(key, name, title)).toList();
        }
    }
}
