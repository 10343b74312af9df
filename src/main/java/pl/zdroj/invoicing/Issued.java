package pl.zdroj.invoicing;

import java.util.List;
import pl.zdroj.rating.Bill;
import pl.zdroj.rating.Change;
import pl.zdroj.rating.Line;
import pl.zdroj.rating.Totals;

/**
 * A document with everything that it shows.
 *
 * @param change for a correction, its period before and after; for an invoice, the period alone
 */
public record Issued(Document document, Issuer issuer, Change change) {
    public Bill bill() {
        return change.after().bill();
    }

    public List<Line> lines() {
        return change.lines();
    }

    public Totals totals() {
        return change.totals();
    }
}
