package pl.zdroj.invoicing.documents;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.Totals;

/**
 * A document with everything that it shows.
 *
 * @param change its first part's
 * @param correctedStamp the KSeF number of the invoice that a correction is for
 * @param parts one for each bill
 */
public record DocumentView(
        Document document,
        DocumentSettings settings,
        Change change,
        @Nullable KsefStamp stamp,
        @Nullable KsefStamp correctedStamp,
        List<Part> parts,
        Totals totals) {
    /** Its first part's. */
    public Bill bill() {
        return change.after().bill();
    }

    public List<Line> lines() {
        return parts.stream().flatMap(part -> part.lines().stream()).toList();
    }

    /** The sums of the invoice that a correction is for, as they stood before it. */
    public Totals totalsBefore() {
        return requireNonNullElseGet(
                document.details().before(),
                () -> change.before() == null ? Totals.NONE : change.before().totals());
    }

    public long accountCount() {
        return parts.stream().map(Part::account).distinct().count();
    }

    /** Whether it is a payer's, for several accounts or periods, or corrects a payer's. */
    public boolean isCollective() {
        return parts.size() > 1
                || !parts.get(0).account().equals(document.account())
                || (document.isCorrection() && bill().terms().payer() != null);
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
        return isCollective()
                ? parts.get(0).supplyAddress()
                : requireNonNullElse(
                        bill().account().supply().address(),
                        document.details().buyer().premises().line());
    }
}
