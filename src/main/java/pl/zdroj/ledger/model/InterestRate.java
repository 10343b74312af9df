package pl.zdroj.ledger.model;

import java.math.BigDecimal;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Keyword;

/** A statutory rate for late payment, in per cent a year. */
public record InterestRate(InterestType kind, DayRange days, BigDecimal percent) implements Rate {
    public enum InterestType implements Keyword {
        CIVIL,
        COMMERCIAL,
        /** The commercial rate of a public health care body. */
        HEALTH_CARE
    }
}
