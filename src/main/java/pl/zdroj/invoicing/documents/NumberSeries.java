package pl.zdroj.invoicing.documents;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.store.OldNumbers;

/** The series and their counters. A number is taken for good only if the caller's transaction commits. */
public record NumberSeries(Sql sql, OldNumbers oldNumbers) {
    public Series.Taken take(Numbering numbering, DocumentType type, LocalDate issued) {
        Series series = counters(numbering);
        Series.Taken number = series.next(type, issued);
        series.save();
        return number;
    }

    /** For many numbers at once. */
    public Series counters(Numbering numbering) {
        return new Series(this, numbering);
    }

    /** A series that the previous system used goes on after the last of its numbers that is known. */
    long lastSerial(Numbering numbering, String series, NumberPattern pattern) {
        return stored(series).orElseGet(() -> {
            long first = Math.max(
                    numbering.firstSerials().getOrDefault(series, 1L),
                    oldSerials(pattern, series).last() + 1);
            sql.update(
                    "insert into number_series (series, first_serial, last_serial) values (?, ?, ?)",
                    series,
                    first,
                    first - 1);
            return first - 1;
        });
    }

    /** Why the series that would begin on the day cannot simply go on from the previous system's numbers. */
    public List<Text> doubts(Numbering numbering, LocalDate issued) {
        return Stream.of(DocumentType.values())
                .map(numbering::of)
                .filter(pattern -> !numbering.firstSerials().containsKey(pattern.series(issued))
                        && stored(pattern.series(issued)).isEmpty())
                .flatMap(pattern -> oldSerials(pattern, pattern.series(issued)).outOfLine().stream()
                        .map(serial -> Text.of("takeover.odd_number", pattern.number(issued, serial))))
                .toList();
    }

    /** Every series that has begun, with {@code {n}} for its counter. */
    public List<String> names() {
        return sql.list("select series from number_series order by series", row -> row.text("series"));
    }

    /** A first number set after its series has begun could only be honoured by leaving a gap. */
    public void requireNoGap(Numbering numbering) {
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

    private OldSerials oldSerials(NumberPattern pattern, String series) {
        return OldSerials.of(
                oldNumbers.like(series.replace("{n}", "1")),
                pattern,
                series,
                () -> sql.number("select count(*) from account_state"));
    }

    void save(Map<String, Long> lastSerials) {
        sql.each(
                lastSerials.entrySet(),
                "update number_series set last_serial = ? where series = ?",
                series -> Sql.values(series.getValue(), series.getKey()));
    }
}
