package pl.zdroj.rating.internal;

import org.jspecify.annotations.Nullable;
import pl.zdroj.account.Account;

/**
 * How a bill is invoiced, where that is not as a VAT invoice of its own.
 *
 * @param payer the row of the account whose one document for the run the bill goes on
 * @param note whether the document is an internal note
 */
public record InvoiceTerms(@Nullable Account payer, boolean note) {
    public static final InvoiceTerms USUAL = new InvoiceTerms(null, false);

    public @Nullable String payerId() {
        return payer == null ? null : payer.id();
    }

    /** As a bill keeps them. */
    public @Nullable InvoiceTerms unlessUsual() {
        return equals(USUAL) ? null : this;
    }
}
