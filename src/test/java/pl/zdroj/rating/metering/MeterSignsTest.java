package pl.zdroj.rating.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.days;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.tariffs.model.Services;
import pl.zdroj.testing.Figures;

/** What the office is told of a meter, apart from its bill. */
class MeterSignsTest {
    private static List<Reading> readings(String states) {
        return Stream.of(StringUtils.split(states, ';')).map(Figures::reading).toList();
    }

    private static Optional<ExpectedReading> expected(String states) {
        return ExpectedReading.on(
                day("03-31"),
                new MeterLog(
                        new Meter("M", MeterRole.MAIN, day("2020-01-01"), null, null, null, null, null, null, null),
                        readings(states).stream()
                                .map(state -> new MeterLog.Entry(state, 1))
                                .toList()));
    }

    /** A cubic metre a day, and 30 days since the last reading. */
    @ParameterizedTest
    @CsvSource({
        "02-19 90; 03-01 100, 115, 161",
        "2024-01-01 0; 2025-03-01 0; 03-01 365, 380, 426",
        "02-09 0; 02-19 90 faulty; 03-01 100, 115, 161",
        "03-01 100.5, 100,"
    })
    void aReaderExpectsFromHalfToTwiceTheLastYearsUse(String states, BigDecimal least, BigDecimal most) {
        assertThat(expected(states).orElseThrow())
                .extracting(ExpectedReading::least, ExpectedReading::most)
                .containsExactly(least, most);
    }

    @Test
    void nothingIsExpectedOfAMeterNeverRead() {
        assertThat(expected("")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "01-01 0; 01-08 7; 01-09 9; 01-11 13, true, twice the usual",
        "01-01 0; 01-08 7; 01-09 9; 01-11 12.98, false, a little less",
        "01-01 0; 01-08 0; 01-09 0.2; 01-11 0.6, true, 0.2 m³ a day in an empty house",
        "01-01 0; 01-08 0; 01-09 0.19; 01-11 0.6, false, less than that on one day",
        "01-02 1; 01-08 7; 01-09 9; 01-11 13, false, too few days before",
        "01-01 0; 01-08 7; 01-09 9; 01-10 11, false, too few days since",
        "01-01 0; 01-04 3; 01-08 7; 01-11 13, false, one reading alone",
        "01-01 9; 01-08 7; 01-09 9; 01-11 13, false, a dial that went back",
        "01-01 0; 01-08 7; 01-09 9; 01-11 13 faulty, false, a faulty meter"
    })
    void aLeakIsUseThatJumpsAndStaysUp(String states, boolean leaks, String why) {
        assertThat(LeakSign.in(readings(states)).map(LeakSign::since))
                .as(why)
                .isEqualTo(leaks ? Optional.of(day("01-08")) : Optional.empty());
    }

    @ParameterizedTest
    @CsvSource({"2024, 2020, 2029-12-31", ", 2024, 2029-11-30"})
    void aLegalisationRunsForFiveYears(Integer legalised, Integer conformity, LocalDate until) {
        MeterDetails details = new MeterDetails(null, null, null, null, null, legalised, conformity);
        assertThat(details.legalisedUntil()).contains(until);
        assertThat(details.until(until).statedUntil()).isNull();
        assertThat(details.until(day("06-30")).legalisedUntil()).contains(day("06-30"));
    }

    @ParameterizedTest
    @CsvSource({
        "person, person, 01-31, BOTH, true",
        "person, horse, 01-31, BOTH, false",
        "once, once, 01-31, BOTH, false",
        "person, person, 02-01, BOTH, false",
        "person, person, 01-31, SEWAGE, false"
    })
    void twoRowsOverlapIfTheyWouldBillTheSameUse(
            String one, String other, String from, Services services, boolean overlap) {
        assertThat(new Unmetered(one, BigDecimal.ONE, days("01-01", "01-31"), Services.WATER, false, null)
                        .overlaps(new Unmetered(other, BigDecimal.ONE, days(from, "12-31"), services, false, null)))
                .isEqualTo(overlap);
    }
}
