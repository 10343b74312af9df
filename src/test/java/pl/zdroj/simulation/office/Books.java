package pl.zdroj.simulation.office;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jsoup.nodes.Element;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Disk;

/** What the exports and the console's lists say now. Each is fetched once after a change. */
public final class Books {
    private static final List<String> STANDING = List.of("balances", "suspense", "refunds", "debtors", "cancelled");
    private static final List<String> HISTORY = List.of("journal", "documents", "outbox");
    private static final List<String> REGISTER = List.of("accounts", "meters", "readings", "unmetered", "charges");
    private static final List<String> LISTS = List.of(
            "/", "/holds", "/holds/cancelled", "/inbox", "/files", "/files/settled", "/runs", "/debts", "/outbox");

    private final Installation installation;
    private final Supplier<Browser> browser;
    private final Map<List<Object>, Page> fetched = new HashMap<>();
    private final Map<Page, Csv> tables = new IdentityHashMap<>();
    private long asOf = -1;

    Books(Installation installation, Supplier<Browser> browser) {
        this.installation = installation;
        this.browser = browser;
    }

    public Page page(String address, Object... query) {
        if (asOf != installation.changes()) {
            fetched.clear();
            tables.clear();
            asOf = installation.changes();
        }
        return fetched.computeIfAbsent(
                List.of(address, List.of(query)), any -> browser.get().open(address, query));
    }

    /** From the beginning through today. */
    public Csv export(String kind) {
        return export(kind, LocalDate.of(2020, 1, 1), LocalDate.ofInstant(installation.now(), ZoneOffset.UTC));
    }

    public Csv export(String kind, LocalDate from, LocalDate to) {
        Page file = page("/finance/export", "export", kind, "from", from, "to", to, "do", "csv");
        Broken.unless(file.status() == 200, 6, "The export %s is refused: %s", kind, file.text());
        return tables.computeIfAbsent(file, any -> Csv.of(file.body()));
    }

    /** A table of the register, such as accounts or readings. */
    public Csv register(String kind) {
        return tables.computeIfAbsent(page("/finance/register", "kind", kind), file -> sheet(file.bytes()));
    }

    private static Csv sheet(byte[] workbook) {
        List<List<String>> rows = Disk.unchecked(() -> {
            try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
                return book.getFirstSheet().read().stream()
                        .map(row -> IntStream.range(0, row.getCellCount())
                                .mapToObj(i -> row.getOptionalCell(i)
                                        .map(Cell::getText)
                                        .orElse(""))
                                .toList())
                        .toList();
            }
        });
        List<String> header = rows.get(0);
        return new Csv(rows.stream()
                .skip(1)
                .map(row -> IntStream.range(0, header.size())
                        .boxed()
                        .collect(toMap(header::get, i -> i < row.size() ? row.get(i) : "")))
                .toList());
    }

    /** Positive if the customer owes it. */
    public BigDecimal balance(String account) {
        return export("balances").where("account", account).sum("balance");
    }

    /** How things stand, however they came to: what an undo must give back. */
    public List<String> standing() {
        return Stream.concat(
                        STANDING.stream().flatMap(kind -> lines(kind, export(kind))),
                        REGISTER.stream().flatMap(kind -> lines(kind, register(kind))))
                .toList();
    }

    /** The same with the history: what a preview, a refusal and a repeat must leave alone. */
    public List<String> whole() {
        return Stream.concat(standing().stream(), HISTORY.stream().flatMap(kind -> lines(kind, export(kind))))
                .toList();
    }

    /** The same with every list of work that waits: what must be as it was after a restart or a recovery. */
    public List<String> everything() {
        return Stream.concat(
                        whole().stream(),
                        LISTS.stream()
                                .flatMap(list -> page(list).texts("tbody tr, .todo li").stream()
                                        .map(row -> list + " (" + row + ")")))
                .toList();
    }

    /** The rows of a table on a page, and on all its further pages. */
    public List<Element> rows(String address, String table, Object... query) {
        Page page = page(address, query);
        List<Element> rows = new ArrayList<>(page.html().select("section#" + table + " tbody tr"));
        for (String next = "section#" + table + " a[rel=next]"; page.has(next); ) {
            page = page.follow(next);
            rows.addAll(page.html().select("section#" + table + " tbody tr"));
        }
        return rows;
    }

    /** Those of all documents, letters and vouchers. */
    public Set<String> numbers() {
        return Stream.of("documents", "outbox", "cash")
                .flatMap(kind -> export(kind).show("number").stream())
                .collect(toCollection(TreeSet::new));
    }

    private static Stream<String> lines(String kind, Csv table) {
        return table.rows().stream()
                .map(row -> new TreeMap<>(row)
                        .entrySet().stream()
                                .filter(cell -> !cell.getValue().isEmpty())
                                .map(Object::toString)
                                .collect(joining(", ", kind + " (", ")")));
    }

    /** @param what has happened in between */
    public static void requireSame(List<String> before, List<String> after, int rule, String what) {
        Broken.unless(
                before.equals(after),
                rule,
                "%s, and the books have lost %s and gained %s",
                what,
                ListUtils.subtract(before, after),
                ListUtils.subtract(after, before));
    }
}
