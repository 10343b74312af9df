package pl.zdroj.invoicing.documents;

import java.util.List;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.Totals;

/** What a document charges, as it was issued. */
public record Content(List<Row> rows, Totals totals) {
    /** @param part which of the document's bills it comes from, counted from 1 */
    public record Row(int part, String account, Line line) {}

    public List<Line> lines() {
        return rows.stream().map(Row::line).toList();
    }
}
