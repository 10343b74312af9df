package pl.zdroj.simulation.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;

/** A meter, and what the office has been told of it. Its dial is taken at the end of a day. */
public final class Meter {
    /** The days on which the office has been given a reading. */
    public final NavigableSet<LocalDate> read = new TreeSet<>();
    /** By how much the readings that still stand wrong are too high. */
    public final NavigableMap<LocalDate, BigDecimal> misread = new TreeMap<>();

    /** The last day on which its dial turned. */
    public LocalDate turnedUntil = LocalDate.MAX;

    private final String id;
    private final LocalDate fitted;
    private final BigDecimal first;
    private final BiFunction<LocalDate, LocalDate, BigDecimal> passed;

    Meter(String id, LocalDate fitted, BigDecimal first, BiFunction<LocalDate, LocalDate, BigDecimal> passed) {
        this.id = id;
        this.fitted = fitted;
        this.first = first;
        this.passed = passed;
        read.add(fitted);
    }

    public String id() {
        return id;
    }

    public LocalDate fitted() {
        return fitted;
    }

    public boolean isStuck() {
        return !turnedUntil.equals(LocalDate.MAX);
    }

    public BigDecimal dial(LocalDate day) {
        return first.add(passed.apply(fitted, day.isAfter(turnedUntil) ? turnedUntil : day));
    }

    /** The office has got that day's reading right, in place of any that it had. */
    public void readOn(LocalDate day) {
        read.add(day);
        misread.remove(day);
    }

    @Override
    public String toString() {
        return id;
    }
}
