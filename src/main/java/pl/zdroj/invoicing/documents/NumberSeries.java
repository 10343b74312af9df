package pl.zdroj.invoicing.documents;

import java.time.LocalDate;
import pl.zdroj.platform.db.Sql;

/** Hands out numbers one at a time. Each is taken for good only if the caller's transaction commits. */
public record NumberSeries(Sql sql) {
    public Series.Taken take(Numbering numbering, DocumentType type, LocalDate issued) {
        Series series = new Series(sql, numbering);
        Series.Taken number = series.next(type, issued);
        series.save();
        return number;
    }
}
