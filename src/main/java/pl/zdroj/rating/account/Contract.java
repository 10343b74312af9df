package pl.zdroj.rating.account;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * For which days an account is billed, and how often.
 *
 * @param cycle in months; 0 for a buyer who has no periods
 * @param cycleEnds a month in which a period ends; none to count from the start
 * @param originalStart set only while billing an account that was taken over from another system; {@code start} is then the day of that
 * @param oldReadingDay set likewise, if it is known up to which day's readings that system billed
 */
public record Contract(
        LocalDate start,
        @Nullable LocalDate end,
        int cycle,
        @Nullable Integer cycleEnds,
        @Nullable LocalDate originalStart,
        @Nullable LocalDate oldReadingDay) {

    public Contract(LocalDate start, @Nullable LocalDate end, int cycle, @Nullable Integer cycleEnds) {
        this(start, end, cycle, cycleEnds, null, null);
    }

    public boolean hasPeriods() {
        return cycle > 0;
    }

    /** When it began, whoever billed it then. */
    public LocalDate begun() {
        return requireNonNullElse(originalStart, start);
    }

    public Cycle billingCycle() {
        return new Cycle(
                cycle, cycleEnds != null ? cycleEnds : begun().minusMonths(1).getMonthValue());
    }

    Contract withTerm(LocalDate newStart, @Nullable LocalDate newEnd) {
        return new Contract(newStart, newEnd, cycle, cycleEnds, originalStart, oldReadingDay);
    }

    Contract withCycleOf(Contract other) {
        return new Contract(other.start, end, other.cycle, other.cycleEnds, originalStart, oldReadingDay);
    }
}
