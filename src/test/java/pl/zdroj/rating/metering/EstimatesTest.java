package pl.zdroj.rating.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.days;
import static pl.zdroj.testing.Figures.m3;
import static pl.zdroj.testing.Figures.number;
import static pl.zdroj.testing.Figures.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.tariffs.model.EstimateMethod;
import pl.zdroj.testing.AccountDraft;

/** March and April 2026, 61 days, on a meter that was not read or not sound. */
class EstimatesTest {
    private static final Account ACCOUNT = AccountDraft.of(row -> row.start = "03-01");

    private final List<MeterLog> logs = new ArrayList<>();

    private void meter(String id, MeterRole role, String replaces, String... states) {
        logs.add(new MeterLog(
                new Meter(id, role, reading(states[0]).date(), null, 5, replaces, null, null, null, null),
                Stream.of(states)
                        .map(state -> new MeterLog.Entry(reading(state), 1))
                        .toList()));
    }

    private void read(String... states) {
        meter("M", MeterRole.MAIN, null, states);
    }

    private Outcome<MeterUse> measure(Position billedTo, EstimateMethod... methods) {
        return new Meters(logs)
                .measure(
                        logs.get(0),
                        new BillingPeriod(ACCOUNT, days("03-01", "04-30"), null),
                        billedTo,
                        new Meters.View(new ReadingCutoff(day("07-01"), 1), null),
                        List.of(methods));
    }

    private MeterUse use(EstimateMethod... methods) {
        return measure(null, methods).result().orElseThrow();
    }

    /** 2 m³ a day in March and April 2025, none from then to November, and 1 a day otherwise: 59 + 122 + 33 in that year. */
    @ParameterizedTest
    @CsvSource({
        "LAST_3_MONTHS, 61, 92",
        "SAME_PERIOD_LAST_YEAR, 122, 61",
        "LAST_YEAR_AVERAGE, 35.764, 365",
        "WHOLE_HISTORY, 39.276, 424"
    })
    void eachMethodAveragesItsOwnDays(EstimateMethod method, String volume, long known) {
        read("2024-12-31 0", "2025-02-28 59", "2025-04-30 181", "2025-11-28 181", "02-28 273");
        assertThat(use(method).total()).isEqualTo(m3(volume));
        assertThat(use(method).stretches().get(0).estimate().days()).isEqualTo(known);
    }

    @ParameterizedTest
    @CsvSource({"faulty 7, 51", "agreed, 41", "estimated, 41"})
    void onlyWhatWasSoundlyReadIsAveraged(String status, long known) {
        read("2025-12-29 0", "01-08 10", "01-18 20 " + status, "01-28 30", "02-28 61");
        assertThat(use(EstimateMethod.WHOLE_HISTORY)
                        .stretches()
                        .get(0)
                        .estimate()
                        .days())
                .isEqualTo(known);
    }

    @Test
    void aNewMeterInheritsThePastOfTheOneItReplaced() {
        meter("M", MeterRole.MAIN, "OLD", "01-31 0", "02-28 28");
        meter("ANOTHER", MeterRole.MAIN, null, "2025-11-28 0", "01-31 640");
        meter("OLD", MeterRole.MAIN, null, "2025-11-28 0", "01-31 64");
        assertThat(use(EstimateMethod.LAST_3_MONTHS).total()).isEqualTo(m3("61"));
    }

    @Test
    void aFaultyStretchIsEstimatedFromWhatCameBeforeIt() {
        read("2025-11-28 8", "02-28 100", "03-31 100 faulty", "04-30 190");
        assertThat(use(EstimateMethod.LAST_3_MONTHS).stretches())
                .map(stretch -> stretch.source() + " " + stretch.volume().m3())
                .containsExactly("ESTIMATED 31.000", "MEASURED 90.000");
        assertThat(measure(null).obstacle().orElseThrow().message().english()).contains("was faulty");
    }

    @Test
    void nothingIsInterpolatedTowardsAFaultyReading() {
        read("2025-11-28 8", "02-28 100", "05-31 101 faulty");
        assertThat(use(EstimateMethod.LAST_3_MONTHS).total()).isEqualTo(m3("61"));
    }

    @ParameterizedTest
    @CsvSource({"05-31 1 faulty 92, AGREED, false", "05-31 82, INTERPOLATED, true", "04-30 51, MEASURED, true"})
    void aStretchSaysWhereItCameFrom(String next, Stretch.Source source, boolean rollover) {
        read("02-28 99990", next);
        assertThat(use().stretches())
                .singleElement()
                .extracting(Stretch::volume, Stretch::source, Stretch::rollover)
                .containsExactly(m3("61"), source, rollover);
        assertThat(use().isEstimated()).isFalse();
    }

    @Test
    void aFaultyGardenMeterDeductsNothing() {
        meter("G", MeterRole.DEDUCTION, null, "02-28 0", "04-30 50 faulty 9");
        assertThat(use().total()).isEqualTo(Volume.ZERO);
    }

    /** 59 m³ were billed ahead for January and February. A reading for January comes afterwards. */
    @ParameterizedTest
    @CsvSource({"01-31 20, 41", "01-31 20 faulty, 52", "01-31 20 faulty 25, 46"})
    void aLateReadingSettlesItsOwnDaysUnlessTheyWereEstimatedForAFault(String late, String volume) {
        read("2025-12-31 0", late, "04-30 100");
        assertThat(measure(new Position(day("02-28"), reading("2025-12-31 0"), m3("59")))
                        .result()
                        .orElseThrow()
                        .total())
                .isEqualTo(m3(volume));
    }

    @Test
    void aSharedMeterCountsEachDayAtThatDaysShare() {
        read("02-28 0", "04-30 61");
        Meter whole = logs.get(0).meter();
        Meter half = new Meter(
                "M", MeterRole.MAIN, whole.installed(), null, null, null, number("50"), day("04-01"), null, null);
        Meter other =
                new Meter("N", MeterRole.MAIN, whole.installed(), null, null, null, number("10"), null, null, null);
        assertThat(whole.shares(List.of(whole, other))).isEmpty();
        List<MeterLog.Entry> entries = logs.get(0).entries();
        logs.set(
                0, new MeterLog(whole, Days.ALWAYS, entries, () -> entries, whole.shares(List.of(half, whole, other))));
        assertThat(use().total()).isEqualTo(m3("46"));
        assertThat(use().shown()).isEqualTo(m3("61"));
    }
}
