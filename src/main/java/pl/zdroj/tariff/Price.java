package pl.zdroj.tariff;

import java.math.BigDecimal;

/** A group's net price per m³ and net fixed fee, from one tariff month until the next step. */
public record Price(BigDecimal perM3, BigDecimal fee) {}
