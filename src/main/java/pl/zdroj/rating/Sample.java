package pl.zdroj.rating;

import java.math.BigDecimal;
import java.time.LocalDate;
import pl.zdroj.values.StoredAs;

/** A laboratory result for an account's sewage. */
@StoredAs("date indicator value monthlyAverage")
public record Sample(LocalDate date, String indicator, BigDecimal value, boolean monthlyAverage) {}
