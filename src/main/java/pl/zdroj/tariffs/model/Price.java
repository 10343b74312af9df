package pl.zdroj.tariffs.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;

/**
 * A group's net price per m³ and net fixed fee, from one tariff month until the next step.
 *
 * @param feePer none for the tariff's
 */
@StoredAs("perM3 fee feePer")
public record Price(BigDecimal perM3, BigDecimal fee, Tariff.@Nullable FeePer feePer) {
    /** With two decimals, or as many more as it needs, so that equal prices are equal objects. */
    public static BigDecimal asShown(BigDecimal price) {
        return price.setScale(Math.max(2, price.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
    }
}
