package pl.zdroj.platform.values;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** An exact quotient. Division is put off until the one place where a rule says to round. */
public final class Ratio {
    public static final Ratio ZERO = of(BigDecimal.ZERO);

    private final BigDecimal numerator;
    private final BigDecimal denominator;

    private Ratio(BigDecimal numerator, BigDecimal denominator) {
        if (denominator.signum() <= 0) {
            throw new IllegalArgumentException("The denominator must be positive: " + denominator);
        }
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Ratio of(BigDecimal value) {
        return new Ratio(value, BigDecimal.ONE);
    }

    public static Ratio of(BigDecimal numerator, BigDecimal denominator) {
        return new Ratio(numerator, denominator);
    }

    public static Ratio of(long numerator, long denominator) {
        return numerator == denominator
                ? of(BigDecimal.ONE)
                : new Ratio(BigDecimal.valueOf(numerator), BigDecimal.valueOf(denominator));
    }

    public Ratio plus(Ratio other) {
        return new Ratio(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Ratio times(Ratio other) {
        return new Ratio(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public Ratio times(long factor) {
        return times(of(factor, 1));
    }

    public Ratio over(long divisor) {
        return times(of(1, divisor));
    }

    public boolean exceeds(Ratio other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator)) > 0;
    }

    /** Half up. */
    public BigDecimal rounded(int decimals) {
        return numerator.divide(denominator, decimals, RoundingMode.HALF_UP);
    }
}
