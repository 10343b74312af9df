package pl.zdroj.rating.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.m3;
import static pl.zdroj.testing.Figures.reading;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.tariffs.model.EstimateMethod;
import pl.zdroj.testing.AccountDraft;
import pl.zdroj.testing.Figures;

/** One meter over March and April 2026, with every figure worked by hand. */
class MetersTest {
    private static final Account ACCOUNT = AccountDraft.of(row -> row.start = "03-01");
    private static final BillingPeriod PERIOD =
            new BillingPeriod(ACCOUNT, new DayRange(day("03-01"), day("04-30")), null);

    private Meter meter =
            new Meter("M", MeterRole.MAIN, LocalDate.of(2020, 1, 1), null, 5, null, null, null, null, null);
    private final List<MeterLog.Entry> readings = new ArrayList<>();

    private void read(String... rows) {
        Stream.of(rows).forEach(row -> readings.add(new MeterLog.Entry(reading(row), 1)));
    }

    private Meters meters() {
        return new Meters(List.of(new MeterLog(meter, readings)));
    }

    private Outcome<MeterUse> measure(String runDate, Position billedTo) {
        return meters().measure(
                        meters().logs().get(0),
                        PERIOD,
                        billedTo,
                        new Meters.View(new ReadingCutoff(day(runDate), 1), null),
                        EstimateMethod.STATUTORY);
    }

    private MeterUse use(String runDate) {
        return measure(runDate, null).result().orElseThrow();
    }

    private HoldReason hold(String runDate) {
        return measure(runDate, null).obstacle().orElseThrow().reason();
    }

    @Test
    void itClosesAtTheReadingNearestThePeriodsEndAndAtTheLaterInATie() {
        read("02-28 100", "04-27 118", "05-03 121", "05-08 123");
        assertThat(use("05-09").closing().day()).isEqualTo(day("05-03"));
        assertThat(use("05-09").total()).isEqualTo(m3("21"));
        assertThat(use("05-02").total())
                .as("a run does not see what is dated after it")
                .isEqualTo(m3("18"));
    }

    @ParameterizedTest
    @CsvSource({"02-18, true", "02-17, false", "03-01, true", "03-02, false"})
    void itOpensInTheElevenDaysBeforeTheStartOrOnIt(String first, boolean opens) {
        read(first + " 100", "04-30 120");
        assertThat(measure("05-01", null).result().isPresent()).isEqualTo(opens);
    }

    @Test
    void aMissingReadingIsAwaitedForTenDaysAndThenEstimatedFromThreeMonths() {
        read("2025-11-28 8", "02-28 100");
        assertThat(hold("05-10")).isEqualTo(HoldReason.READING_MISSING);
        // 92 m³ in the 92 days from 29 November, for 61 days.
        assertThat(use("05-11").total()).isEqualTo(m3("61"));
        assertThat(use("05-11").isEstimated()).isTrue();
    }

    @Test
    void withTooLittleHistoryNothingIsEstimated() {
        read("2025-11-29 8", "02-28 100");
        assertThat(hold("05-11")).isEqualTo(HoldReason.CANNOT_ESTIMATE);
    }

    @Test
    void aReadingBeyondTheWindowIsInterpolated() {
        read("02-28 100", "05-31 110");
        // 10 m³ × 61 ÷ 92 days.
        assertThat(use("06-01").total()).isEqualTo(m3("6.630"));
        assertThat(use("06-01").closing().state()).isEqualTo(m3("106.630"));
    }

    @Test
    void theNextReadingSettlesWhatWasBilledAhead() {
        read("2025-12-31 80", "04-30 120");
        Position estimated = new Position(day("02-28"), readings.get(0).reading(), m3("25"));
        assertThat(measure("05-01", estimated).result().orElseThrow().total()).isEqualTo(m3("15"));
        assertThat(measure("05-01", new Position(day("02-28"), readings.get(0).reading(), m3("41"))))
                .isInstanceOf(Outcome.Overbilled.class);
    }

    @ParameterizedTest
    @CsvSource({"99990, 12, 22", "90000, 9999, 19999", "89999, 12,", "99990, 10000,"})
    void onlyANearlyFullDialRollsOver(String before, String after, String shown) {
        read("02-28 " + before, "04-30 " + after);
        assertThat(measure("05-01", null).result().map(MeterUse::total))
                .isEqualTo(Optional.ofNullable(shown).map(Figures::m3));
    }

    @Test
    void aFaultyStretchIsBilledAsAgreedAndTheNextStartsFromItsValue() {
        read("02-28 100", "03-31 101 faulty 9", "04-30 111");
        assertThat(use("05-01").stretches()).extracting(Stretch::volume).containsExactly(m3("9"), m3("10"));
    }

    @Test
    void aRemovedMeterWaitsForItsLastReadingHoweverLong() {
        meter = new Meter(
                "M", MeterRole.MAIN, LocalDate.of(2020, 1, 1), day("04-10"), null, null, null, null, null, null);
        read("2025-11-28 8", "02-28 100", "04-09 130");
        assertThat(hold("12-01")).isEqualTo(HoldReason.READING_MISSING);
    }

    @Test
    void aDeductionMeterIsNeverEstimated() {
        meter = new Meter("M", MeterRole.DEDUCTION, LocalDate.of(2020, 1, 1), null, null, null, null, null, null, null);
        read("2025-11-28 8", "02-28 100", "03-20 104", "06-30 150");
        assertThat(use("07-01").closing().day()).isEqualTo(day("03-20"));
        assertThat(use("07-01").total()).isEqualTo(m3("4"));
    }

    /** The usual is 0.2 m³ a day, so ten times that is 122 m³ in the 61 days. */
    @ParameterizedTest
    @CsvSource({"222, false", "222.001, true", "900 confirmed, false"})
    void useOverTenTimesTheUsualIsDoubted(String closing, boolean doubted) {
        read("02-18 98", "02-28 100", "04-30 " + closing);
        assertThat(meters().doubt(use("05-01"), ACCOUNT).isPresent()).isEqualTo(doubted);
    }

    @Test
    void thePartsOfAPeriodAlwaysAddUpToTheWhole() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            readings.clear();
            BigDecimal used = BigDecimal.valueOf(random.nextInt(90_000), 3);
            read("02-28 100", "04-30 " + used.add(BigDecimal.valueOf(100)));
            MeterUse use = use("05-01");
            List<DayRange> parts = PERIOD.days()
                    .cutAt(random.ints(5, 0, 61)
                            .mapToObj(PERIOD.days().first()::plusDays)
                            .toList());
            assertThat(Volume.sum(parts, use::in).m3()).isEqualTo(used);
        }
    }
}
