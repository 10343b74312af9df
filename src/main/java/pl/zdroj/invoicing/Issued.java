package pl.zdroj.invoicing;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.rating.Bill;
import pl.zdroj.rating.BilledPeriod;
import pl.zdroj.rating.Change;
import pl.zdroj.rating.Line;
import pl.zdroj.rating.Totals;

/**
 * A document with everything that it shows.
 *
 * @param change for a correction, its period before and after; for an invoice, the period alone
 * @param correctedStamp the KSeF number of the invoice that a correction is for
 */
public record Issued(
        Document document,
        Issuer issuer,
        Change change,
        @Nullable KsefStamp stamp,
        @Nullable KsefStamp correctedStamp) {
    public Bill bill() {
        return change.after().bill();
    }

    public List<Line> lines() {
        return change.lines();
    }

    public Totals totals() {
        return change.totals();
    }

    /** Whether it has yet to get the KSeF number that it needs. */
    public boolean isProvisional() {
        return document.details().ksef() && stamp == null;
    }

    /** Whether it corrects an invoice that has yet to get its KSeF number. */
    public boolean awaitsOriginal() {
        BilledPeriod.Invoice corrects = document.details().corrects();
        return corrects != null && corrects.ksef() && correctedStamp == null;
    }

    public String supplyAddress() {
        return requireNonNullElse(
                bill().account().supplyAddress(),
                document.details().buyer().premises().line());
    }
}
