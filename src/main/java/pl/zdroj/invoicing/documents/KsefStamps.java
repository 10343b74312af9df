package pl.zdroj.invoicing.documents;

import static java.util.stream.Collectors.toMap;

import java.sql.SQLException;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.DayRange;

/** The documents' KSeF numbers. */
public record KsefStamps(Sql sql) {
    public Map<String, KsefStamp> of(Collection<String> numbers) {
        return sql
                .among(
                        numbers,
                        "select n.* from" + Sql.KEYS + "join ksef_number n on n.number = k.id",
                        KsefStamps::stamp)
                .stream()
                .collect(toMap(KsefStamp::number, stamp -> stamp));
    }

    public List<KsefStamp> byKsefNumber(Collection<String> ksefNumbers) {
        return sql.among(
                ksefNumbers,
                "select n.* from" + Sql.KEYS + "join ksef_number n on n.ksef_number = k.id",
                KsefStamps::stamp);
    }

    /** The numbers of the documents that KSeF got on these days, and that were issued before them. */
    public List<String> ofEarlierDocumentsArrivingIn(DayRange days) {
        return sql.list(
                "select d.number from ksef_number n join document d on d.number = n.number"
                        + " where substring(n.ksef_number from 12 for 8) between ? and ? and d.issued < ? order by d.id",
                row -> row.text("number"),
                days.first().format(DateTimeFormatter.BASIC_ISO_DATE),
                days.last().format(DateTimeFormatter.BASIC_ISO_DATE),
                days.first());
    }

    public void add(Collection<KsefStamp> stamps) {
        sql.each(
                stamps,
                "insert into ksef_number (number, ksef_number, hash, link, stamped) values (?, ?, ?, ?, false)",
                stamp -> Sql.values(stamp.number(), stamp.ksefNumber(), stamp.hash(), stamp.link()));
    }

    /** A page of the documents whose files do not show their number yet. */
    public List<String> unshown() {
        return sql.list(
                "select number from ksef_number where stamped = false order by stamped, number limit " + Sql.PAGE,
                row -> row.text("number"));
    }

    public void markShown(Collection<String> numbers) {
        mark(numbers, true);
    }

    public void markUnshown(Collection<String> numbers) {
        mark(numbers, false);
    }

    private void mark(Collection<String> numbers, boolean shown) {
        sql.each(numbers, "update ksef_number set stamped = ? where number = ?", number -> Sql.values(shown, number));
    }

    private static KsefStamp stamp(Columns row) throws SQLException {
        return new KsefStamp(row.text("number"), row.text("ksef_number"), row.text("hash"), row.text("link"));
    }
}
