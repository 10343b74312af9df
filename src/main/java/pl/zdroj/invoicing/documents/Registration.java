package pl.zdroj.invoicing.documents;

import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;

/**
 * What a company's documents must say of it (art. 206 and 374 of the commercial companies code).
 *
 * @param court the one that keeps its file
 * @param paidCapital for a joint-stock company
 */
@StoredAs("krs court regon shareCapital paidCapital")
public record Registration(
        @Nullable String krs,
        @Nullable String court,
        @Nullable String regon,
        @Nullable Money shareCapital,
        @Nullable Money paidCapital) {
    static final Registration NONE = new Registration(null, null, null, null, null);
}
