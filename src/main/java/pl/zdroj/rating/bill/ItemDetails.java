package pl.zdroj.rating.bill;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.tariffs.model.Tariff;

/**
 * What a line that comes from no tariff says of itself.
 *
 * @param charge the id of the charge that it bills
 * @param recurrence none for a one-off
 * @param ledgerAccount none for the usual one
 * @param exemption the provision under which it is exempt from VAT
 * @param splitPayment true if it is in annex 15 to the VAT act; otherwise none
 */
@StoredAs("charge recurrence name unit note ledgerAccount exemption splitPayment")
public record ItemDetails(
        String charge,
        @Nullable Recurrence recurrence,
        String name,
        String unit,
        @Nullable String note,
        @Nullable String ledgerAccount,
        @Nullable String exemption,
        @Nullable Boolean splitPayment) {
    /** So many units, at a price for each month or year. */
    @StoredAs("units per")
    public record Recurrence(BigDecimal units, Tariff.FeePer per) {}
}
