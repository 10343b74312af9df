package pl.zdroj.tariffs.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;

/**
 * A group's net price per m³ and net fixed fee, from one tariff month until the next step.
 *
 * @param feePer none for the tariff's
 */
@StoredAs("perM3 fee feePer")
public record Price(BigDecimal perM3, BigDecimal fee, Tariff.@Nullable FeePer feePer) {}
