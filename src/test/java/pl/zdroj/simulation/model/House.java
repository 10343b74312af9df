package pl.zdroj.simulation.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A property, and the water that flows into it. */
public final class House {
    /** A reading that is so far off must never be billed. */
    public static final BigDecimal WILD = BigDecimal.valueOf(9000);

    private static final BigDecimal GARDEN_A_DAY = new BigDecimal("0.012");

    public final String street;
    public final String route;
    /** The months in a billing period. */
    public final int cycle;

    public final Kind kind;
    /** Litres a day, from each day on. A building's are those beside its flats'. */
    public final NavigableMap<LocalDate, Integer> flow = new TreeMap<>();
    /** Its main meters, oldest first. A house with a flat rate has none. */
    public final List<Meter> meters = new ArrayList<>();

    public final List<House> flats = new ArrayList<>();
    /** How many a flat rate is for, from each day on. */
    public final NavigableMap<LocalDate, Integer> persons = new TreeMap<>();

    /** The m² of roof whose rain goes into the drain, from each day on. */
    public final NavigableMap<LocalDate, Integer> roof = new TreeMap<>(Map.of(LocalDate.MIN, 0));

    public Optional<Meter> garden = Optional.empty();
    public LocalDate sewerFrom = LocalDate.MIN;
    /** No reader gets in before this day. */
    public LocalDate lockedUntil = LocalDate.MIN;
    /** The m³ by which its meters have ever been misread, in all. */
    public BigDecimal slips = BigDecimal.ZERO;

    public enum Kind {
        PLAIN,
        /** Its periods run from reading to reading. */
        BY_VISITS,
        /** The previous system billed it to the end of January, so its periods end in odd months. */
        TAKEN_OVER,
        BUILDING,
        FLAT,
        FLAT_RATE
    }

    House(String street, String route, int cycle, Kind kind, int litresADay) {
        this.street = street;
        this.route = route;
        this.cycle = cycle;
        this.kind = kind;
        flow.put(LocalDate.MIN, litresADay);
    }

    public boolean isMetered() {
        return !meters.isEmpty();
    }

    public Meter meter() {
        return meters.get(meters.size() - 1);
    }

    /** Those that a reader comes for. */
    public List<Meter> metersInPlace() {
        return isMetered() ? Stream.concat(Stream.of(meter()), garden.stream()).toList() : List.of();
    }

    public List<Meter> allMeters() {
        return Stream.concat(meters.stream(), garden.stream()).toList();
    }

    public Meter fit(String id, LocalDate day, BigDecimal first) {
        meters.add(new Meter(id, day, first, this::drawn));
        return meter();
    }

    /** The office has been told that its meter showed so much more than it did. */
    public void misread(LocalDate day, BigDecimal error) {
        meter().read.add(day);
        meter().misread.put(day, error);
        if (error.abs().compareTo(WILD) < 0) {
            slips = slips.add(error.abs());
        }
    }

    public boolean isReadRightly() {
        return meters.stream().allMatch(meter -> meter.misread.isEmpty());
    }

    public Meter fitInGarden(String id, LocalDate day) {
        garden = Optional.of(new Meter(
                id,
                day,
                BigDecimal.ZERO,
                (after, through) ->
                        GARDEN_A_DAY.multiply(BigDecimal.valueOf(ChronoUnit.DAYS.between(after, through)))));
        return garden.get();
    }

    /** The m³ of the days after one day, through another, with its flats'. */
    public BigDecimal drawn(LocalDate after, LocalDate through) {
        long litres = after.datesUntil(through)
                .mapToLong(day -> flow.floorEntry(day.plusDays(1)).getValue())
                .sum();
        return flats.stream()
                .map(flat -> flat.drawn(after, through))
                .reduce(BigDecimal.valueOf(litres, 3), BigDecimal::add);
    }

    /** The litres by which one day's water can differ from another's. With none, a right estimate is exact. */
    public int unevenness() {
        return Collections.max(flow.values())
                - Collections.min(flow.values())
                + flats.stream().mapToInt(House::unevenness).sum();
    }

    /** What its present meter shows at the end of that day. */
    public BigDecimal dial(LocalDate day) {
        return meter().dial(day);
    }

    /** The last month of the calendar period that has that day. */
    public YearMonth periodOf(LocalDate day) {
        int toGo = (day.getMonthValue() + (kind == Kind.TAKEN_OVER ? 1 : 0)) % cycle;
        return YearMonth.from(day).plusMonths(toGo);
    }

    /** The part of a whole period that the day is. */
    public BigDecimal shareOf(LocalDate day) {
        YearMonth last = periodOf(day);
        long days = ChronoUnit.DAYS.between(last.minusMonths(cycle).atEndOfMonth(), last.atEndOfMonth());
        return BigDecimal.ONE.divide(BigDecimal.valueOf(days), 12, RoundingMode.HALF_UP);
    }

    @Override
    public String toString() {
        return street;
    }
}
