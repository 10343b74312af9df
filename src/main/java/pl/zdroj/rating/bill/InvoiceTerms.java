package pl.zdroj.rating.bill;

import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.account.Account;

/**
 * How a bill is invoiced, where that is not as a VAT invoice of its own.
 *
 * @param payer the row of the account whose one document for the run the bill goes on
 * @param note whether the document is an internal note
 * @param old whether the previous system issued it, so that no data here can give it again
 */
@StoredAs("payer note old")
public record InvoiceTerms(@Nullable Account payer, boolean note, boolean old) {
    public static final InvoiceTerms USUAL = new InvoiceTerms(null, false);

    public InvoiceTerms(@Nullable Account payer, boolean note) {
        this(payer, note, false);
    }

    public @Nullable String payerId() {
        return payer == null ? null : payer.id();
    }

    /** As a bill keeps them. */
    public @Nullable InvoiceTerms unlessUsual() {
        return equals(USUAL) ? null : this;
    }
}
