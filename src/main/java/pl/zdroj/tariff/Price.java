package pl.zdroj.tariff;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A group's net price per m³ and net fixed fee, from one tariff month until the next step.
 *
 * @param feePer none for the tariff's
 */
public record Price(BigDecimal perM3, BigDecimal fee, Tariff.@Nullable FeePer feePer) {}
