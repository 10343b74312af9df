package pl.zdroj.invoicing;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.values.WorkingDays;

/**
 * The settings that shape documents. Each run keeps its own, so that a document can be drawn again as it was.
 *
 * @param note a line for customers, printed on every invoice
 * @param rehearsal whether the documents are only samples
 */
public record Issuer(
        Seller seller,
        Numbering numbering,
        int paymentDays,
        @Nullable String note,
        boolean rehearsal) {
    LocalDate dueDate(LocalDate issued, int tariffMinimum) {
        return WorkingDays.onOrAfter(issued.plusDays(Math.max(paymentDays, tariffMinimum)));
    }
}
