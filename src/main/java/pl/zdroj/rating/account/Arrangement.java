package pl.zdroj.rating.account;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;

/**
 * How the office reads and invoices an account, where its row says.
 *
 * @param billing none for the job's
 * @param readEvery in months, if it is read less often than it is invoiced
 * @param forecast the agreed m³ a month, for when it is not read
 * @param payer the account that gets its invoices and owes them
 * @param internal whether it is a unit of the seller's own gmina; none to go by its NIP
 * @param billedTo the last day that the previous system billed
 */
@StoredAs("route billing readEvery forecast payer internal billedTo")
public record Arrangement(
        @Nullable String route,
        @Nullable BillingMode billing,
        @Nullable Integer readEvery,
        @Nullable BigDecimal forecast,
        @Nullable String payer,
        @Nullable Boolean internal,
        @Nullable LocalDate billedTo) {
    public static final Arrangement USUAL = new Arrangement(null, null, null, null, null, null, null);
}
