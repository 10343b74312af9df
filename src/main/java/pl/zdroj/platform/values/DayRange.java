package pl.zdroj.platform.values;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** One or more consecutive days, both ends included. */
public record DayRange(LocalDate first, LocalDate last) {
    public DayRange {
        if (last.isBefore(first)) {
            throw new IllegalArgumentException(first + " is after " + last);
        }
    }

    /** The days that two end-of-day readings measure. */
    public static DayRange after(LocalDate day, LocalDate last) {
        return new DayRange(day.plusDays(1), last);
    }

    public static Optional<DayRange> ifAny(LocalDate first, LocalDate last) {
        return last.isBefore(first) ? Optional.empty() : Optional.of(new DayRange(first, last));
    }

    public long length() {
        return Days.between(first, last) + 1;
    }

    public LocalDate dayBefore() {
        return first.minusDays(1);
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(first) && !day.isAfter(last);
    }

    public Optional<DayRange> overlap(DayRange other) {
        return ifAny(Days.later(first, other.first), Days.earlier(last, other.last));
    }

    public Optional<DayRange> upTo(LocalDate day) {
        return ifAny(first, Days.earlier(last, day));
    }

    /** The shortest range that covers both. */
    public DayRange spanning(DayRange other) {
        return new DayRange(Days.earlier(first, other.first), Days.later(last, other.last));
    }

    /** The pieces left when a new one starts on each of the given days. */
    public List<DayRange> cutAt(Collection<LocalDate> starts) {
        List<DayRange> pieces = new ArrayList<>();
        LocalDate from = first;
        for (LocalDate start : new TreeSet<>(starts).subSet(first, false, last, true)) {
            pieces.add(new DayRange(from, start.minusDays(1)));
            from = start;
        }
        pieces.add(new DayRange(from, last));
        return pieces;
    }

    /** The runs of days that none of the others covers. */
    public List<DayRange> without(Collection<DayRange> others) {
        List<LocalDate> edges = new ArrayList<>();
        for (DayRange other : others) {
            edges.add(other.first);
            edges.add(other.last.plusDays(1));
        }
        return cutAt(edges).stream()
                .filter(piece -> others.stream().noneMatch(other -> other.contains(piece.first)))
                .toList();
    }
}
