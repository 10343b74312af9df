package pl.zdroj.rating;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A period closed for the first time, or revised.
 *
 * @param reason what a correction will say
 */
public record Change(
        @Nullable BilledPeriod before,
        BilledPeriod after,
        @Nullable String reason) {
    static Change closing(Bill bill) {
        return new Change(null, new BilledPeriod(bill, BilledPeriod.State.BILLED, null), null);
    }

    public boolean needsInvoice() {
        return after.invoice() == null && !after.charges().isEmpty();
    }

    public boolean needsCorrection() {
        return before != null
                && after.invoice() != null
                && (!lines().isEmpty() || !after.invoice().equals(before.invoice()));
    }

    /** The lines of its document: an invoice's own, or a correction's differences. */
    public List<Line> lines() {
        return before == null || after.invoice() == null
                ? after.charges()
                : LineDifference.between(before.charges(), after.charges());
    }

    public Totals totals() {
        return before == null ? after.totals() : after.totals().minus(before.totals());
    }
}
