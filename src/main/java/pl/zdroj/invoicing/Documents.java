package pl.zdroj.invoicing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.zdroj.rating.BilledPeriod;
import pl.zdroj.rating.Change;
import pl.zdroj.store.BilledPeriods;
import pl.zdroj.store.Columns;
import pl.zdroj.store.Json;
import pl.zdroj.store.Pages;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Snapshots;
import pl.zdroj.store.Sql;
import pl.zdroj.values.DayRange;

/** The register of documents. Rows are only ever added. */
public final class Documents {
    private final Sql sql;
    private final Snapshots snapshots;

    public Documents(Sql sql) {
        this.sql = sql;
        this.snapshots = new Snapshots(sql);
    }

    /** The documents after one id, up to and including another. */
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
        return sql
                .among(
                        invoices.stream().map(Document::account).toList(),
                        "select d.* from" + Sql.KEYS + "join document d on d.account = k.id where d.type = ?",
                        Documents::document,
                        DocumentType.CORRECTION)
                .stream()
                .filter(correction -> numbers.contains(correction.correctedNumber()))
                .toList();
    }

    public List<Document> ofAccount(String account) {
        return sql.list("select * from document where account = ? order by id", Documents::document, account);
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

    public Issuer issuer(long run) {
        return snapshots.load(new Runs(sql).get(run).issuer(), Issuer.class);
    }

    public List<Issued> whole(List<Document> documents) {
        List<BilledPeriods.Key> keys = documents.stream()
                .flatMap(document -> isCorrection(document)
                        ? Stream.of(document.revision(), document.revision().previous())
                        : Stream.of(document.revision()))
                .toList();
        Map<BilledPeriods.Key, BilledPeriod> periods = new BilledPeriods(sql).at(keys);
        Map<String, KsefStamp> stamps = stamps(documents);
        Map<Long, Issuer> issuers = new HashMap<>();
        return documents.stream()
                .map(document -> new Issued(
                        document,
                        issuers.computeIfAbsent(document.run(), this::issuer),
                        new Change(
                                isCorrection(document)
                                        ? periods.get(document.revision().previous())
                                        : null,
                                requireNonNull(periods.get(document.revision())),
                                document.details().reason()),
                        stamps.get(document.number().text()),
                        stamps.get(document.correctedNumber())))
                .toList();
    }

    /** The KSeF numbers of the documents, and of the invoices that they correct. */
    public Map<String, KsefStamp> stamps(List<Document> documents) {
        return new KsefStamps(sql)
                .of(documents.stream()
                        .filter(document -> document.details().ksef())
                        .flatMap(document -> Stream.of(document.number().text(), document.correctedNumber()))
                        .toList());
    }

    public Issued whole(Document document) {
        return whole(List.of(document)).get(0);
    }

    private static boolean isCorrection(Document document) {
        return document.type() == DocumentType.CORRECTION;
    }

    void add(long run, List<Document> documents) {
        if (documents.isEmpty()) {
            return;
        }
        sql.each(
                documents,
                "insert into document (id, run, series, serial, number, type, issued, due, account, period_start, revision, net, vat, delivery, file, details)"
                        + " values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                document -> Sql.values(
                        document.id(),
                        run,
                        document.number().series(),
                        document.number().serial(),
                        document.number().text(),
                        document.type(),
                        document.issued(),
                        document.due(),
                        document.account(),
                        document.revision().start(),
                        document.revision().revision(),
                        document.net(),
                        document.vat(),
                        document.delivery(),
                        document.file(),
                        Json.write(document.details())));
        long last = documents.get(documents.size() - 1).id();
        if (sql.update("update run_documents set last_id = ? where run = ?", last, run) == 0) {
            sql.update(
                    "insert into run_documents (run, first_id, last_id) values (?, ?, ?)",
                    run,
                    documents.get(0).id(),
                    last);
        }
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
