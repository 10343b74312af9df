package pl.zdroj.rating.bill;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.tariffs.model.Tariff;

/**
 * What an item costs from a day until its next row.
 *
 * @param per a month or a year for a recurring item; none for a one-off
 * @param exemption the provision under which it is exempt from VAT
 * @param splitPayment true if it is in annex 15 to the VAT act; otherwise none
 */
@StoredAs("from name unit price vat per ledgerAccount exemption splitPayment")
public record ItemPrice(
        LocalDate from,
        String name,
        String unit,
        BigDecimal price,
        VatRate vat,
        Tariff.@Nullable FeePer per,
        @Nullable String ledgerAccount,
        @Nullable String exemption,
        @Nullable Boolean splitPayment) {}
