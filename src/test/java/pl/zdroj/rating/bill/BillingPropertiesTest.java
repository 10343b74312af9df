package pl.zdroj.rating.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.number;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.pricing.LineVolumes;
import pl.zdroj.tariffs.model.EstimateMethod;
import pl.zdroj.tariffs.model.Facts;

class BillingPropertiesTest {
    private static final LocalDate START = day("01-01");
    private static final LocalDate YEAR_END = day("12-31");
    private static final String AFTER_THE_YEAR = "2027-01-15";

    /** Prices change on 17 April and VAT on 10 August. */
    private static Books books(int cycle) {
        Books books = new Books();
        books.tariff.from = "2025-04-17";
        books.tariff.vat.put(day("08-10"), number("5"));
        books.tariff.estimates = List.of(EstimateMethod.values());
        books.customer("1").with(row -> row.cycle = cycle);
        price(books, "5.87");
        return books;
    }

    private static void price(Books books, String first) {
        for (String group : List.of("W", "S")) {
            books.tariff.price(group, 1, first, "10.10");
            books.tariff.price(group, 13, "6.47", "10.03");
        }
        books.customer("1").changedSince("01-01");
    }

    private static void read(Books books, LocalDate day, long litres) {
        books.customer("1").read(day + " " + BigDecimal.valueOf(litres, 3) + " confirmed");
    }

    private static BigDecimal waterBilled(Books books) {
        return books.customer("1").posted.stream()
                .flatMap(change -> change.lines().stream())
                .filter(line -> line.kind() == LineKind.WATER)
                .map(Line::quantity)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** What each period's documents add up to: net, VAT, and the quantity at each price. */
    private static Map<String, BigDecimal> sums(Books books) {
        Map<String, BigDecimal> sums = new TreeMap<>();
        for (Change change : books.customer("1").posted) {
            LocalDate period = change.after().bill().period().first();
            sums.merge(period + " net", change.totals().net().zloty(), BigDecimal::add);
            sums.merge(period + " vat", change.totals().vat().zloty(), BigDecimal::add);
            change.lines()
                    .forEach(line -> sums.merge(
                            period + " " + line.kind() + " " + line.unitPrice() + " " + line.vatRate(),
                            line.quantity(),
                            BigDecimal::add));
        }
        sums.values().removeIf(sum -> sum.signum() == 0);
        return sums;
    }

    /** A sound meter's true states, on the opening day, the year's end, and some days between. */
    private static NavigableMap<LocalDate, Long> truth(Random random) {
        NavigableMap<LocalDate, Long> states = new TreeMap<>(Map.of(START.minusMonths(5), 0L));
        Stream.concat(
                        Stream.of(START.minusDays(1), YEAR_END),
                        random.ints(random.nextInt(12), 0, 360).mapToObj(START::plusDays))
                .distinct()
                .sorted()
                .forEach(day -> states.put(
                        day,
                        states.lastEntry().getValue() + 10 + (random.nextInt(4) == 0 ? 0 : random.nextInt(60_000))));
        return states;
    }

    private static int cycle(Random random) {
        return Facts.CYCLES.get(random.nextInt(4));
    }

    @Property(seed = "11", tries = 1500)
    void whateverTheRunDatesEstimatesAndCorrectionsASoundMeterIsBilledWhatItMeasured(@ForAll long seed) {
        Random random = new Random(seed);
        NavigableMap<LocalDate, Long> truth = truth(random);
        Books books = books(cycle(random));
        Map<LocalDate, Long> undelivered = new TreeMap<>(truth.tailMap(START, true));
        truth.headMap(START).forEach((day, litres) -> read(books, day, litres));

        for (LocalDate today = START; today.isBefore(YEAR_END); today = today.plusDays(1 + random.nextInt(50))) {
            for (LocalDate day : List.copyOf(undelivered.keySet())) {
                if (!day.isAfter(today) && random.nextInt(3) > 0) {
                    boolean misread = random.nextInt(6) == 0;
                    read(books, day, misread ? undelivered.get(day) - 1 - random.nextInt(8) : undelivered.remove(day));
                }
            }
            if (random.nextBoolean()) {
                books.correct(today.toString());
            }
            books.run(today.toString());
        }
        undelivered.forEach((day, litres) -> read(books, day, litres));
        books.correct(AFTER_THE_YEAR);
        books.run(AFTER_THE_YEAR);

        assertThat(books.customer("1").hold()).isEmpty();
        assertThat(waterBilled(books))
                .isEqualByComparingTo(BigDecimal.valueOf(truth.get(YEAR_END) - truth.get(START.minusDays(1)), 3));
    }

    @Property(seed = "12", tries = 600)
    void anInvoiceAndItsCorrectionsEqualAFreshCalculationOnTheRightData(@ForAll long seed) {
        Random random = new Random(seed);
        NavigableMap<LocalDate, Long> truth = truth(random);
        int cycle = cycle(random);
        Books fresh = books(cycle);
        truth.forEach((day, litres) -> read(fresh, day, litres));
        fresh.run(AFTER_THE_YEAR);

        Books corrected = books(cycle);
        for (int round = 0; round < 2; round++) {
            truth.forEach((day, litres) -> read(corrected, day, litres + random.nextInt(10)));
            price(corrected, "5." + random.nextInt(100));
            corrected.correct(AFTER_THE_YEAR);
            corrected.run(AFTER_THE_YEAR);
        }
        truth.forEach((day, litres) -> read(corrected, day, litres));
        price(corrected, "5.87");
        corrected.correct(AFTER_THE_YEAR);

        assertThat(corrected.customer("1").hold()).isEmpty();
        assertThat(sums(corrected)).isNotEmpty().isEqualTo(sums(fresh));
    }

    @Property(seed = "13", tries = 500)
    void aBuildingsSharesAddUpToItsRemainder(
            @ForAll List<@IntRange(max = 1_000_000) Integer> litres, @ForAll @IntRange(max = 2_000_000) int taken) {
        List<Volume> own = litres.stream()
                .map(amount -> new Volume(BigDecimal.valueOf(amount, 3)))
                .toList();
        Volume flats = new Volume(BigDecimal.valueOf(taken, 3));

        LineVolumes shares = LineVolumes.remainder(own, flats);

        assertThat(shares.total().minus(shares.shortfall()))
                .isEqualTo(Volume.sum(own, volume -> volume).minus(flats));
        assertThat(shares.volumes()).noneMatch(Volume::isNegative);
    }
}
