package pl.zdroj.simulation.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** What the office has agreed with its debtors, and decided about its letters. */
public final class Agreements {
    /** The documents' numbers. */
    public final Set<String> disputed = new TreeSet<>();

    public final Map<String, LocalDate> deferredUntil = new TreeMap<>();

    /** By account, those that have not been ended. */
    public final Map<String, Plan> plans = new TreeMap<>();

    /** The letters that a clerk has withdrawn or cancelled. */
    public final Set<String> withdrawn = new TreeSet<>();

    /** The letters whose receipt the post has confirmed. */
    public final Map<String, LocalDate> received = new TreeMap<>();

    /** By account, the last day on which instalments were agreed, which acknowledges a debt. */
    public final Map<String, LocalDate> acknowledged = new TreeMap<>();

    /** Debts in this town lapse after a year, so that a story lives to see it. */
    public boolean hasLapsed(String account, LocalDate due, LocalDate today) {
        return today.isAfter(due.plusYears(1))
                && today.isAfter(acknowledged.getOrDefault(account, due).plusYears(1));
    }

    /** Equal monthly instalments, the first with the odd grosze. */
    public record Plan(LocalDate agreed, BigDecimal amount, int instalments, LocalDate first) {
        public BigDecimal stillToCome(LocalDate day) {
            long left = IntStream.range(0, instalments)
                    .filter(n -> !first.plusMonths(n).isBefore(day))
                    .count();
            return left == instalments
                    ? amount
                    : amount.divide(BigDecimal.valueOf(instalments), 2, RoundingMode.DOWN)
                            .multiply(BigDecimal.valueOf(left));
        }
    }
}
