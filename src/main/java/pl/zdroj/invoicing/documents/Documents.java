package pl.zdroj.invoicing.documents;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.stream.Streams;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.MonthIndex;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Snapshots;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.register.history.Runs;

/** Finds issued documents, and their sums. */
public record Documents(Sql sql, Runs runs, Snapshots snapshots, IssuedReader reader) {

    /** The documents after one id, up to and including another. */
    @StoredAs("after last")
    public record Range(long after, long last) {
        public long count() {
            return last - after;
        }

        /** At most so many ranges of equal counts. */
        public List<Range> split(int parts) {
            return IntStream.range(0, parts)
                    .mapToObj(part -> new Range(after + count() * part / parts, after + count() * (part + 1) / parts))
                    .filter(range -> range.count() > 0)
                    .toList();
        }
    }

    public long lastId() {
        return sql.number("select max(id) from document");
    }

    public Optional<Document> last() {
        return byId(lastId());
    }

    /** Whether they are a rehearsal's. Samples and real documents never share a database. */
    public boolean areSamples() {
        return last().filter(document -> settingsOf(document.run()).rehearsal()).isPresent();
    }

    public Optional<Document> byId(long id) {
        return sql.first("select * from document where id = ?", Documents::document, id);
    }

    public Optional<Document> byNumber(String number) {
        return sql.first("select * from document where number = ?", Documents::document, number);
    }

    public List<Document> byNumbers(Collection<String> numbers) {
        return sql.among(
                numbers, "select d.* from" + Sql.KEYS + "join document d on d.number = k.id", Documents::document);
    }

    public List<Document> correctionsOf(Collection<Document> invoices) {
        Set<String> numbers =
                invoices.stream().map(invoice -> invoice.number().text()).collect(toSet());
        return ofAccounts(invoices.stream().map(Document::account).toList()).stream()
                .filter(correction -> numbers.contains(correction.correctedNumber()))
                .toList();
    }

    public List<Document> ofAccounts(Collection<String> accounts) {
        return sql.among(accounts, "select t.*" + MonthIndex.ofAccounts("document"), Documents::document);
    }

    public List<Document> ofAccount(String account) {
        return ofAccounts(List.of(account)).stream()
                .sorted(Comparator.comparingLong(Document::id))
                .toList();
    }

    public Range all() {
        return new Range(0, lastId());
    }

    public Range ofRun(long run) {
        return sql.first(
                        "select * from run_documents where run = ?",
                        row -> new Range(row.number("first_id") - 1, row.number("last_id")),
                        run)
                .orElse(new Range(0, 0));
    }

    /** Dates of issue never go back, so the documents of some days are one range too. */
    public Range issuedIn(DayRange days) {
        return new Range(lastIdUpTo(days.dayBefore()), lastIdUpTo(days.last()));
    }

    /** They are found by their series, so that the far more invoices of those days are not read. */
    public Iterable<Document> correctionsIssuedIn(DayRange days) {
        List<String> series = Streams.of(runs.all())
                .filter(run -> days.contains(run.date()) && ofRun(run.id()).count() > 0)
                .map(run -> settingsOf(run.id())
                        .numbering()
                        .of(DocumentType.CORRECTION)
                        .series(run.date()))
                .distinct()
                .toList();
        return IterableUtils.filteredIterable(
                Pages.flat(Pages.mapped(series, this::ofSeries)), document -> days.contains(document.issued()));
    }

    /** Only the number has an index. */
    private Iterable<Document> ofSeries(String series) {
        String prefix = StringUtils.substringBefore(series, "{n}");
        List<String> numbers = sql.list(
                "select number from document where number like ? and series = ? order by id",
                row -> row.text("number"),
                prefix + "%",
                series);
        return Pages.flat(Pages.mapped(
                ListUtils.partition(numbers, Sql.PAGE),
                page -> byNumbers(page).stream()
                        .sorted(Comparator.comparingLong(Document::id))
                        .toList()));
    }

    private long lastIdUpTo(LocalDate day) {
        return sql.number(
                "select max(d.last_id) from run_documents d join run r on r.id = d.run where r.run_date <= ?", day);
    }

    public Iterable<List<Document>> in(Range range) {
        return Pages.of(
                range.after(),
                after -> sql.list(
                        "select * from document where id > ? and id <= ? order by id limit " + Sql.PAGE,
                        Documents::document,
                        after,
                        range.last()),
                Document::id);
    }

    public DocumentSettings settingsOf(long run) {
        return snapshots.load(runs.get(run).documentSettings(), DocumentSettings.class);
    }

    public List<DocumentView> whole(List<Document> documents) {
        return packed(documents).parallelStream().map(Supplier::get).toList();
    }

    /** Read from the database at once, and unpacked when asked for: an unpacked bill is many times larger. */
    public List<Supplier<DocumentView>> packed(List<Document> documents) {
        return reader.packed(documents, this::settingsOf);
    }

    /** The KSeF numbers of the documents, and of the invoices that they correct. */
    public Map<String, KsefStamp> stamps(List<Document> documents) {
        return reader.stamps(documents);
    }

    public DocumentView whole(Document document) {
        return whole(List.of(document)).get(0);
    }

    public String chainAt(long id) {
        return sql.first("select chain from document where id = ?", row -> row.text("chain"), id)
                .orElse(Chain.START);
    }

    /** The chain's hash at a document, and the document's number. */
    public String seal(Document document) {
        return chainAt(document.id()) + " " + document.number().text();
    }

    public record Sums(long documents, Money net, Money vat) {
        public static final Sums ZERO = new Sums(0, Money.ZERO, Money.ZERO);

        public Sums plus(Sums other) {
            return new Sums(documents + other.documents, net.plus(other.net), vat.plus(other.vat));
        }

        public Money gross() {
            return net.plus(vat);
        }
    }

    public Sums sums(long run) {
        return sql.first("select * from run_documents where run = ?", Documents::sums, run)
                .orElse(Sums.ZERO);
    }

    /** By month of issue. */
    public NavigableMap<YearMonth, Sums> monthlySums() {
        return sql
                .list(
                        "select d.*, r.run_date from run_documents d join run r on r.id = d.run",
                        row -> Map.entry(YearMonth.from(row.date("run_date")), sums(row)))
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, Sums::plus, TreeMap::new));
    }

    private static Sums sums(Columns row) throws SQLException {
        return new Sums(row.number("last_id") - row.number("first_id") + 1, row.money("net"), row.money("vat"));
    }

    public static Document document(Columns row) throws SQLException {
        return new Document(
                row.number("id"),
                row.number("run"),
                row.keyword("type", DocumentType.class),
                new Series.Taken(row.text("series"), row.number("serial"), row.text("number")),
                row.date("issued"),
                row.date("due"),
                BilledPeriods.Key.of(row),
                row.money("net"),
                row.money("vat"),
                row.text("file"),
                Json.read(row.text("details"), Document.Details.class));
    }
}
