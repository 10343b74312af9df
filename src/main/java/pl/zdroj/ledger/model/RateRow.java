package pl.zdroj.ledger.model;

import java.math.BigDecimal;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.StoredAs;

/** A row of a table of rates, in per cent a year: the central bank's reference rate, or one kind of interest outright. */
@StoredAs("kind days percent")
public record RateRow(RateType kind, DayRange days, BigDecimal percent) implements Rate {
    public enum RateType implements Keyword {
        REFERENCE,
        CIVIL,
        COMMERCIAL,
        HEALTH_CARE
    }
}
