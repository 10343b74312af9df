package pl.zdroj.rating.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.number;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.tariffs.model.Indicator;

/** A cubic metre of sewage a day, over January and February. */
class SurchargesTest {
    private final Books books = new Books();
    private final Customer dairy = books.customer("1").read("2025-12-31 0", "02-28 59");

    /** At 2 zł a kilogram over 100 mg/l, or over 50 in a monthly average. */
    private void indicator(String code, String set) {
        books.tariff.indicators.add(new Indicator(
                code,
                code,
                "mg/l",
                set,
                null,
                number("100"),
                number("50"),
                List.of(new Indicator.Band(null, Indicator.Charge.PER_KG, number("2")))));
    }

    private void sample(String date, String code, String value) {
        dairy.samples.add(new Sample(day(date), code, number(value), false));
    }

    private List<String> surcharges() {
        books.run("03-01");
        return dairy.lines(LineKind.SURCHARGE);
    }

    @Test
    void anExcessIsChargedFromTheDayAfterItsSampleThroughTheNextSamplesDay() {
        indicator("BOD", "each");
        sample("01-10", "bod", "600");
        sample("01-20", "BOD", "100");
        assertThat(surcharges()).containsExactly("01-11..01-20 10 = 10.00");
        assertThat(dairy.bill().lines())
                .flatMap(line -> line.origin().exceedances())
                .map(Exceedance::excess)
                .containsExactly(number("500"));
        assertThat(dairy.warnings()).isEmpty();
    }

    @Test
    void twoEqualSamplesMakeOneLine() {
        indicator("BOD", "each");
        sample("01-10", "BOD", "600");
        sample("01-20", "BOD", "600");
        assertThat(surcharges()).containsExactly("01-11..02-28 49 = 49.00");
        assertThat(dairy.bill().lines())
                .flatMap(line -> line.origin().exceedances())
                .hasSize(2);
    }

    @Test
    void aMonthlyAverageAndTheAccountsOwnLimitReplaceTheUsualOne() {
        indicator("BOD", "each");
        indicator("COD", "each");
        dairy.limits.put("cod", number("350"));
        dairy.samples.add(new Sample(day("2025-12-01"), "BOD", number("550"), true));
        sample("2025-12-01", "COD", "600");
        assertThat(surcharges()).containsExactly("01-01..02-28 59 = 59.00", "01-01..02-28 59 = 29.50");
    }

    @ParameterizedTest
    @CsvSource({"600, A", "601, B"})
    void ofASetOnlyTheDearestIsChargedAndInATieTheFirst(String second, String charged) {
        indicator("A", "dearest");
        indicator("B", "dearest");
        sample("2025-12-01", "A", "600");
        sample("2025-12-01", "B", second);
        books.run("03-01");
        assertThat(dairy.bill().lines())
                .filteredOn(line -> line.kind() == LineKind.SURCHARGE)
                .map(Line::group)
                .containsExactly(charged);
    }

    @ParameterizedTest
    @CsvSource({"6.5, 0", "6.4, 1"})
    void aValueUnderItsMinimumIsChargedToo(String value, int lines) {
        books.tariff.indicators.add(new Indicator(
                "pH",
                "pH",
                "",
                "each",
                number("6.5"),
                null,
                null,
                List.of(new Indicator.Band(null, Indicator.Charge.PER_M3, number("3")))));
        sample("2025-12-01", "pH", value);
        assertThat(surcharges()).hasSize(lines).allMatch(line -> line.endsWith("177.00"));
        assertThat(dairy.warnings()).isEmpty();
    }

    @Test
    void aSampleThatCannotBeChargedIsNamed() {
        books.tariff.indicators.add(new Indicator("A", "A", "", "each", null, null, null, List.of()));
        books.tariff.indicators.add(new Indicator("B", "B", "", "each", null, number("1"), null, List.of()));
        List.of("A", "B", "C").forEach(code -> sample("2025-12-01", code, "5"));
        assertThat(surcharges()).isEmpty();
        assertThat(dairy.warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("of A", "gives a limit"),
                        second -> assertThat(second).contains("of B", "no rate"),
                        third -> assertThat(third).contains("of C", "no such indicator"));
    }
}
