package pl.zdroj.reports.exports;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Cancellation;
import pl.zdroj.invoicing.documents.Cancellations;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.values.DayRange;

/** What cancelled invoices have left unbilled, and who gave it up. */
final class CancelledInvoices {
    private CancelledInvoices() {}

    /** @param days on which each was given up, or else cancelled */
    static Listing of(Sql sql, DayRange days) {
        return new Listing(
                "cancelled",
                List.of(
                        "number",
                        "account",
                        "name",
                        "period_start",
                        "period_end",
                        "water_m3",
                        "sewage_m3",
                        "net",
                        "vat",
                        "gross",
                        "cancelled",
                        "cancelled_for",
                        "given_up",
                        "who",
                        "why"),
                new Cancellations(sql)
                        .all().stream()
                                .filter(row -> days.contains(
                                        row.givenUp() == null
                                                ? row.cancelled()
                                                : row.givenUp().day()))
                                .map(CancelledInvoices::cells)
                                .toList());
    }

    private static List<@Nullable Object> cells(Cancellation row) {
        Optional<Cancellation.GivenUp> givenUp = Optional.ofNullable(row.givenUp());
        return Sql.values(
                row.number(),
                row.account(),
                row.name(),
                row.period().first(),
                row.period().last(),
                row.water().m3(),
                row.sewage().m3(),
                row.totals().net(),
                row.totals().vat(),
                row.totals().gross(),
                row.cancelled(),
                row.reason(),
                givenUp.map(Cancellation.GivenUp::day).orElse(null),
                givenUp.map(Cancellation.GivenUp::who).orElse(""),
                givenUp.map(Cancellation.GivenUp::why).orElse(""));
    }
}
