package pl.zdroj.invoicing.posting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.InvoiceTerms;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.Totals;

/**
 * What one bill brings to a document.
 *
 * @param lines for a correction, the differences
 * @param before the bill's own sums before a correction
 * @param payer whose collective document it goes on, if anybody's
 * @param note whether that is an internal note
 * @param customerClass which may have its own revenue accounts
 */
@StoredAs("lines before payer note customerClass")
public record DraftCharges(
        List<Line> lines, Totals before, @Nullable String payer, boolean note, String customerClass) {
    static DraftCharges of(Change change) {
        InvoiceTerms terms = change.after().bill().terms();
        return new DraftCharges(
                change.lines(),
                change.before() == null ? Totals.NONE : change.before().totals(),
                terms.payerId(),
                terms.note(),
                change.after().bill().account().supply().customerClass());
    }
}
