package pl.zdroj.ledger.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.apache.commons.collections4.ListUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.register.store.InterestRates;

class RateTableTest {
    private static RateRow row(RateRow.RateType kind, String from, String to, String percent) {
        return new RateRow(
                kind,
                new DayRange(LocalDate.parse(from), to.isEmpty() ? Days.NEVER : LocalDate.parse(to)),
                new BigDecimal(percent));
    }

    private static String rate(String kind, String day, RateRow... own) {
        RateTable table = new RateTable(ListUtils.union(InterestRates.builtIn().rows(), List.of(own)));
        return new Interest(table.rates())
                .rateOn(Keyword.of(InterestRate.InterestType.class, kind), LocalDate.parse(day))
                .map(rate -> rate.percent().setScale(2).toPlainString())
                .orElse("unknown");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/announced-interest.csv", numLinesToSkip = 1)
    void theDerivedRatesAreThoseThatWereAnnounced(String kind, String from, String to, String percent) {
        assertThat(List.of(rate(kind, from), rate(kind, to == null ? from : to)))
                .containsOnly(percent);
    }

    @ParameterizedTest
    @CsvSource({"2019-12-31, 9.50", "2020-01-01, 9.50", "2026-07-01, 11.75", "2027-01-01, unknown"})
    void healthCarePaysEightPointsOverTheReferenceRate(String day, String percent) {
        assertThat(rate("health_care", day)).isEqualTo(percent);
    }

    @Test
    void theRateOfTheFirstOfJanuaryStandsForBusinessesAllTheHalfYear() {
        RateRow[] own = {
            row(RateRow.RateType.REFERENCE, "2027-01-01", "2027-01-13", "3.75"),
            row(RateRow.RateType.REFERENCE, "2027-01-14", "2027-01-20", "3.5")
        };

        assertThat(List.of(
                        rate("commercial", "2027-06-30", own),
                        rate("commercial", "2027-07-01", own),
                        rate("civil", "2027-01-20", own),
                        rate("civil", "2027-01-21", own)))
                .containsExactly("13.75", "unknown", "9.00", "unknown");
    }

    @Test
    void aUtilitysOwnRateOutlastsAConfirmationButNotAChange() {
        RateRow own = row(RateRow.RateType.CIVIL, "2026-06-01", "", "8");
        RateRow confirmed = row(RateRow.RateType.REFERENCE, "2027-01-01", "2027-01-13", "3.75");
        RateRow changed = row(RateRow.RateType.REFERENCE, "2027-01-14", "2027-01-20", "3.5");

        assertThat(List.of(
                        rate("civil", "2028-01-01", own),
                        rate("civil", "2027-01-05", own, confirmed),
                        rate("civil", "2027-01-20", own, confirmed, changed),
                        rate("civil", "2027-01-21", own, confirmed, changed)))
                .containsExactly("8.00", "8.00", "9.00", "unknown");
    }
}
