package pl.zdroj.reports.exports;

import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;

/** What finance looks at before it closes a month. */
public record MonthEnd(Sql sql, Documents documents, TaxMonths taxMonths, Reconciliation reconciliation) {
    public NavigableMap<YearMonth, Documents.Sums> monthlySales() {
        return documents.monthlySums();
    }

    /** Where the VAT returns differ from their documents: the month's, and the one before, which is the one that is due. */
    public List<Text> taxRemarks(YearMonth last) {
        return Stream.of(last.minusMonths(1), last)
                .flatMap(month -> taxMonths.remarks(new DayRange(month.atDay(1), month.atEndOfMonth())).stream()
                        .map(remark -> Text.of("place.file", month, remark)))
                .toList();
    }

    public List<Reconciliation.Comparison> reconcile(DayRange days) throws IOException {
        return sql.fromSnapshot(() -> reconciliation.of(days));
    }
}
