package pl.zdroj.tariffs.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import pl.zdroj.platform.values.DayRange;

/**
 * Days over which nothing in the price list changes.
 *
 * @param pricedAs the day whose prices apply: the first one, or the account's start for days before it
 */
public record Terms(DayRange days, Tariff tariff, LocalDate pricedAs) {
    public BigDecimal vatRate() {
        return tariff.vatOn(pricedAs);
    }

    public int month() {
        return tariff.monthOf(pricedAs);
    }
}
