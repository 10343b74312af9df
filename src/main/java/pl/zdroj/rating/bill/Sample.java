package pl.zdroj.rating.bill;

import java.math.BigDecimal;
import java.time.LocalDate;
import pl.zdroj.platform.values.StoredAs;

/** A laboratory result for an account's sewage. */
@StoredAs("date indicator value monthlyAverage")
public record Sample(LocalDate date, String indicator, BigDecimal value, boolean monthlyAverage) {}
