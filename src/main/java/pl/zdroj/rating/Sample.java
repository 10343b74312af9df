package pl.zdroj.rating;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A laboratory result for an account's sewage. */
public record Sample(LocalDate date, String indicator, BigDecimal value, boolean monthlyAverage) {}
