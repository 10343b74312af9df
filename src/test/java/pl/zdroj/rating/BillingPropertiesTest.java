package pl.zdroj.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.rating.Books.START;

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
import pl.zdroj.account.Account;
import pl.zdroj.values.Volume;

class BillingPropertiesTest {
    private static final LocalDate YEAR_END = LocalDate.of(2026, 12, 31);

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
        return Account.CYCLES.get(random.nextInt(4));
    }

    @Property(seed = "11", tries = 1500)
    void whateverTheRunDatesEstimatesAndCorrectionsASoundMeterIsBilledWhatItMeasured(@ForAll long seed) {
        Random random = new Random(seed);
        NavigableMap<LocalDate, Long> truth = truth(random);
        Books books = new Books(cycle(random));
        Map<LocalDate, Long> undelivered = new TreeMap<>(truth.tailMap(START, true));
        truth.headMap(START).forEach(books::read);

        for (LocalDate today = START; today.isBefore(YEAR_END); today = today.plusDays(1 + random.nextInt(50))) {
            for (LocalDate day : List.copyOf(undelivered.keySet())) {
                if (!day.isAfter(today) && random.nextInt(3) > 0) {
                    boolean misread = random.nextInt(6) == 0;
                    books.read(day, misread ? undelivered.get(day) - 1 - random.nextInt(8) : undelivered.remove(day));
                }
            }
            if (random.nextBoolean()) {
                books.correct(today);
            }
            books.run(today);
        }
        undelivered.forEach(books::read);
        books.correct(YEAR_END.plusDays(15));

        assertThat(books.run(YEAR_END.plusDays(15))).isNull();
        assertThat(books.waterBilled())
                .isEqualByComparingTo(BigDecimal.valueOf(truth.get(YEAR_END) - truth.get(START.minusDays(1)), 3));
    }

    @Property(seed = "12", tries = 600)
    void anInvoiceAndItsCorrectionsEqualAFreshCalculationOnTheRightData(@ForAll long seed) {
        Random random = new Random(seed);
        NavigableMap<LocalDate, Long> truth = truth(random);
        int cycle = cycle(random);
        LocalDate date = YEAR_END.plusDays(15);
        Books fresh = new Books(cycle);
        truth.forEach(fresh::read);
        fresh.run(date);

        Books corrected = new Books(cycle);
        for (int round = 0; round < 2; round++) {
            truth.forEach((day, litres) -> corrected.read(day, litres + random.nextInt(10)));
            corrected.price("5." + random.nextInt(100));
            corrected.correct(date);
            corrected.run(date);
        }
        truth.forEach(corrected::read);
        corrected.price("5.87");

        assertThat(corrected.correct(date)).isNull();
        assertThat(corrected.sums()).isNotEmpty().isEqualTo(fresh.sums());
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
