package pl.zdroj.rating.bill;

import java.util.List;
import java.util.Optional;
import java.util.Set;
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
    public static Change closing(Bill bill) {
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

    /** Whether it is of one of the account's periods, and not of an extra bill. */
    public boolean isOfAPeriod() {
        return after.bill().extra() == null;
    }

    /** Takes the one-off charges that it gives up out of the set, and puts in those that it bills. */
    public void placeOneOffs(Set<String> billed) {
        Optional.ofNullable(before).ifPresent(former -> former.bill().oneOffs().forEach(billed::remove));
        if (after.state() != BilledPeriod.State.WITHDRAWN) {
            billed.addAll(after.bill().oneOffs());
        }
    }
}
