package pl.zdroj.platform.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;

/** A payable amount: złoty and whole grosze. Prices and rates, which may be finer, are plain decimals. */
public record Money(BigDecimal zloty) implements Comparable<Money> {
    public static final Money ZERO = new Money(BigDecimal.ZERO);

    public Money {
        zloty = zloty.setScale(2, RoundingMode.UNNECESSARY);
    }

    /** Half up, and away from zero for a negative amount. */
    public static Money rounded(BigDecimal zloty) {
        return new Money(zloty.setScale(2, RoundingMode.HALF_UP));
    }

    public static <T> Money sum(Collection<T> items, Function<T, Money> amount) {
        BigDecimal total = ZERO.zloty;
        for (T item : items) {
            total = total.add(amount.apply(item).zloty);
        }
        return new Money(total);
    }

    public Money plus(Money other) {
        return new Money(zloty.add(other.zloty));
    }

    public Money minus(Money other) {
        return new Money(zloty.subtract(other.zloty));
    }

    public Money abs() {
        return new Money(zloty.abs());
    }

    public Money percent(BigDecimal rate) {
        return rounded(zloty.multiply(rate).movePointLeft(2));
    }

    public int signum() {
        return zloty.signum();
    }

    public long grosze() {
        return zloty.unscaledValue().longValueExact();
    }

    @Override
    public int compareTo(Money other) {
        return zloty.compareTo(other.zloty);
    }

    public Money negated() {
        return new Money(zloty.negate());
    }

    public Money min(Money other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Money notBelowZero() {
        return signum() < 0 ? ZERO : this;
    }

    /** None if it has a fraction of a grosz. */
    public static Optional<Money> exactly(BigDecimal zloty) {
        return zloty.stripTrailingZeros().scale() > 2 ? Optional.empty() : Optional.of(new Money(zloty));
    }
}
