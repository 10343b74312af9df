package pl.zdroj.invoicing.documents;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.StoredAs;

/** Hands out numbers. They are taken for good only if the transaction that stores their documents commits. */
public final class Series {
    private final Sql sql;
    private final Numbering numbering;
    private final Map<String, Long> last = new TreeMap<>();

    public Series(Sql sql, Numbering numbering) {
        this.sql = sql;
        this.numbering = numbering;
    }

    @StoredAs("series serial text")
    public record Taken(String series, long serial, String text) {}

    public Taken next(DocumentType type, LocalDate issued) {
        NumberPattern pattern = numbering.of(type);
        String series = pattern.series(issued);
        long serial = last.computeIfAbsent(series, name -> lastStored(name, pattern)) + 1;
        last.put(series, serial);
        return new Taken(series, serial, pattern.number(issued, serial));
    }

    /** A series that the previous system used goes on after the last of its numbers that is known. */
    private long lastStored(String series, NumberPattern pattern) {
        return stored(series).orElseGet(() -> {
            long first = Math.max(
                    numbering.firstSerials().getOrDefault(series, 1L),
                    OldSerials.of(sql, pattern, series).last() + 1);
            sql.update(
                    "insert into number_series (series, first_serial, last_serial) values (?, ?, ?)",
                    series,
                    first,
                    first - 1);
            return first - 1;
        });
    }

    /** Why the series that would begin on the day cannot simply go on from the previous system's numbers. */
    public List<Text> doubts(LocalDate issued) {
        return Stream.of(DocumentType.values())
                .map(numbering::of)
                .filter(pattern -> !numbering.firstSerials().containsKey(pattern.series(issued))
                        && stored(pattern.series(issued)).isEmpty())
                .flatMap(pattern -> OldSerials.of(sql, pattern, pattern.series(issued)).outOfLine().stream()
                        .map(serial -> Text.of("takeover.odd_number", pattern.number(issued, serial))))
                .toList();
    }

    /** Every series that has begun, with {@code {n}} for its counter. */
    public static List<String> names(Sql sql) {
        return sql.list("select series from number_series order by series", row -> row.text("series"));
    }

    public void save() {
        sql.each(
                last.entrySet(),
                "update number_series set last_serial = ? where series = ?",
                series -> Sql.values(series.getValue(), series.getKey()));
    }

    /** A first number set after its series has begun could only be honoured by leaving a gap. */
    public void requireNoGap() {
        numbering
                .firstSerials()
                .forEach((series, first) -> stored(series)
                        .filter(used -> first > used + 1)
                        .ifPresent(used -> {
                            throw Refusal.of(
                                    "numbering.gap",
                                    series.replace("{n}", first.toString()),
                                    series.replace("{n}", used.toString()));
                        }));
    }

    private Optional<Long> stored(String series) {
        return sql.first(
                "select last_serial from number_series where series = ?", row -> row.number("last_serial"), series);
    }
}
