package pl.zdroj.platform.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.function.Function;

/** Cubic metres, to the litre. */
public record Volume(BigDecimal m3) implements Comparable<Volume> {
    public static final int SCALE = 3;
    public static final Volume ZERO = new Volume(BigDecimal.ZERO);

    public Volume {
        m3 = m3.setScale(SCALE, RoundingMode.UNNECESSARY);
    }

    public static Volume rounded(Ratio m3) {
        return new Volume(m3.rounded(SCALE));
    }

    public static <T> Volume sum(Collection<T> items, Function<T, Volume> volume) {
        Volume total = ZERO;
        for (T item : items) {
            total = total.plus(volume.apply(item));
        }
        return total;
    }

    public Volume plus(Volume other) {
        return new Volume(m3.add(other.m3));
    }

    public Volume minus(Volume other) {
        return new Volume(m3.subtract(other.m3));
    }

    public Volume negated() {
        return new Volume(m3.negate());
    }

    public Volume min(Volume other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Volume notBelowZero() {
        return isNegative() ? ZERO : this;
    }

    /** The part that falls on {@code days} of {@code allDays}, when spread evenly. */
    public Ratio share(long days, long allDays) {
        return Ratio.of(m3).times(Ratio.of(days, allDays));
    }

    public boolean isNegative() {
        return m3.signum() < 0;
    }

    public boolean isZero() {
        return m3.signum() == 0;
    }

    @Override
    public int compareTo(Volume other) {
        return m3.compareTo(other.m3);
    }
}
