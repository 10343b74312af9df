package pl.zdroj.simulation.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A property, and the water that flows into it. */
public final class House {
    public final String street;
    public final String route;

    /** The months in a billing period. */
    public final int cycle;

    /** Litres a day, from each day on. */
    public final NavigableMap<LocalDate, Integer> flow = new TreeMap<>();

    /** Oldest first. */
    public final List<Meter> meters = new ArrayList<>();

    House(String street, String route, int cycle, int litresADay) {
        this.street = street;
        this.route = route;
        this.cycle = cycle;
        flow.put(LocalDate.MIN, litresADay);
    }

    public Meter meter() {
        return meters.get(meters.size() - 1);
    }

    /** The m³ of the days after one day, through another. */
    public BigDecimal drawn(LocalDate after, LocalDate through) {
        return BigDecimal.valueOf(
                after.datesUntil(through)
                        .mapToLong(day -> flow.floorEntry(day.plusDays(1)).getValue())
                        .sum(),
                3);
    }

    /** What its present meter shows at the end of that day. */
    public BigDecimal dial(LocalDate day) {
        return meter().first().add(drawn(meter().fitted(), day));
    }

    @Override
    public String toString() {
        return street;
    }
}
