package pl.zdroj.platform.values;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Comparisons of dates, where an absent date is an open end. */
public final class Days {
    /** Before any date that a file may hold. */
    public static final LocalDate ALWAYS = LocalDate.of(1900, 1, 1);

    /** After any date that a file may hold. */
    public static final LocalDate NEVER = LocalDate.of(9000, 1, 1);

    /** Where a day begins and ends, wherever the program runs. */
    public static final ZoneId POLAND = ZoneId.of("Europe/Warsaw");

    private Days() {}

    public static LocalDate earlier(LocalDate day, @Nullable LocalDate other) {
        return other != null && other.isBefore(day) ? other : day;
    }

    public static LocalDate later(LocalDate day, @Nullable LocalDate other) {
        return other != null && other.isAfter(day) ? other : day;
    }

    public static long between(LocalDate from, LocalDate to) {
        return to.toEpochDay() - from.toEpochDay();
    }

    /** The nearest first, and the later one in a tie. */
    public static Comparator<LocalDate> byNearnessTo(LocalDate aim) {
        return Comparator.comparingLong((LocalDate day) -> Math.abs(between(aim, day)))
                .thenComparing(Comparator.<LocalDate>reverseOrder());
    }
}
