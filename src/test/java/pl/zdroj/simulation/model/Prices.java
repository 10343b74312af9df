package pl.zdroj.simulation.model;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a m³ costs on each day. */
public final class Prices {
    public static final LocalDate FIRST_TARIFF = LocalDate.of(2025, 6, 17);
    /** Nobody fits WP, so it is only ever pinned. */
    public static final String GROUPS = "group,service,class\nW,water,\nWP,water,budget\nS,sewage,";

    public static final String RAIN = "m²";
    public static final String SEAL = "szt.";

    private static final int YEARS = 4;
    private static final Map<String, BigDecimal> AT_FIRST =
            Map.of("W", new BigDecimal("5.17"), "WP", new BigDecimal("4.61"), "S", new BigDecimal("9.89"));
    private static final BigDecimal YEARLY_RISE = new BigDecimal("0.26");

    /** Each tariff's first day, and how much dearer than the first one it begins. */
    public final NavigableMap<LocalDate, BigDecimal> tariffs = new TreeMap<>(Map.of(FIRST_TARIFF, BigDecimal.ZERO));
    /** What the gmina pays towards a m³ of sewage, from each day on. */
    public final NavigableMap<LocalDate, BigDecimal> subsidy = new TreeMap<>(Map.of(LocalDate.MIN, BigDecimal.ZERO));

    /** The price list's, by the item's unit. */
    public final Map<String, NavigableMap<LocalDate, BigDecimal>> items = Map.of(
            RAIN, new TreeMap<>(Map.of(LocalDate.of(2026, 1, 1), new BigDecimal("0.19"))),
            SEAL, new TreeMap<>(Map.of(LocalDate.of(2026, 1, 1), new BigDecimal("65.00"))));

    /** What the customer pays. */
    public BigDecimal of(String group, LocalDate day) {
        LocalDate tariff = tariffs.floorKey(day);
        return listed(group, tariff, tariff.until(day).getYears())
                .subtract(group.equals("S") ? subsidy.floorEntry(day).getValue() : BigDecimal.ZERO);
    }

    private BigDecimal listed(String group, LocalDate tariff, int year) {
        return AT_FIRST.get(group).add(tariffs.get(tariff)).add(YEARLY_RISE.multiply(BigDecimal.valueOf(year)));
    }

    /** That tariff's prices.csv. */
    public String table(LocalDate tariff) {
        return Stream.of("W", "WP", "S")
                .flatMap(group -> IntStream.range(0, YEARS)
                        .mapToObj(year -> "%s,%s,%d,%s,%d.30"
                                .formatted(
                                        group,
                                        group.equals("S") ? "sewage" : "water",
                                        1 + 12 * year,
                                        listed(group, tariff, year),
                                        (group.equals("S") ? 14 : 10) + year)))
                .collect(joining("\n", "group,service,from_month,price,fee\n", ""));
    }
}
