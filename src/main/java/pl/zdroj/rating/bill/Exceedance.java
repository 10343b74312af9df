package pl.zdroj.rating.bill;

import java.math.BigDecimal;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.tariffs.model.Indicator;

/**
 * A sample beyond its limit, and what it costs.
 *
 * @param limit the maximum that it lies above, or the minimum that it lies below
 * @param rate the tariff's rate, in the unit that {@code charge} names
 * @param perM3 złoty per m³ of sewage
 */
@StoredAs("sample name unit limit charge rate perM3")
public record Exceedance(
        Sample sample,
        String name,
        String unit,
        BigDecimal limit,
        Indicator.Charge charge,
        BigDecimal rate,
        BigDecimal perM3) {

    public BigDecimal excess() {
        return sample.value().subtract(limit).abs();
    }
}
