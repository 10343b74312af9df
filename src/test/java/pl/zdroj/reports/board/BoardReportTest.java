package pl.zdroj.reports.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import pl.zdroj.testing.Utility;

class BoardReportTest extends BoardFiles {
    private void reportOnTheSecondYear() {
        Utility utility = twoYears();
        utility.prepare(() -> figures(
                        utility, "report", "2027-01-01", "2027-02-28", "--produced", "200", "--production", "industry")
                .succeeded());
    }

    /** 130 m³ at 15.00 and two fees of 30.00, against 120 m³. */
    @Test
    void eachClassIsSetAgainstTheYearBefore() throws IOException {
        reportOnTheSecondYear();

        assertThat(sheet("Classes"))
                .extracting(row -> row.replaceFirst("^\\D*", ""))
                .containsExactly(
                        "30.000 20.000 30.000 20.000 480.00 330.00 45.5",
                        "100.000 100.000 100.000 100.000 1530.00 1530.00 0.0");
    }

    @Test
    void aPeriodIsSpreadOverItsMonthsByTheirDays() throws IOException {
        reportOnTheSecondYear();

        assertThat(sheet("Months"))
                .zipSatisfy(
                        List.of("2027-01 68.305 63.050", "2027-02 61.695 56.950"),
                        (row, start) -> assertThat(row).startsWith(start));
    }

    @Test
    void theStatisticsCountTheNamedClassesAsProduction() throws IOException {
        reportOnTheSecondYear();

        assertThat(sheet("Statistics"))
                .zipSatisfy(
                        List.of("households 30.000", "production 100.000", "other use 0.000"),
                        (row, start) -> assertThat(row).startsWith(start));
    }

    @Test
    void salesAreListedByVillage() throws IOException {
        reportOnTheSecondYear();

        assertThat(sheet("Villages")).anyMatch(row -> row.startsWith("Wola 100.000"));
    }

    @Test
    void customersAreCountedByGroup() throws IOException {
        reportOnTheSecondYear();

        assertThat(sheet("Groups")).containsExactlyInAnyOrder("t Water W 2 2", "t Sewage S 2 2");
    }

    @Test
    void whatWasProducedButNotSoldIsLost() throws IOException {
        reportOnTheSecondYear();

        assertThat(sheet("Losses")).containsExactly("200.000 130.000 0.000 70.000 35.0");
    }

    @Test
    void metersWithNoLegalisationDateAreCountedAsSuch() throws IOException {
        reportOnTheSecondYear();

        assertThat(sheet("Meters")).containsExactly("not known 2");
    }

    @Test
    void thePageHasAChartWithNoBanner() {
        reportOnTheSecondYear();

        assertThat(page().has("svg[role=img]")).isTrue();
        assertThat(page().has(".banner")).isFalse();
    }

    @Test
    void theFirstYearSaysWhatItsReportLacks() {
        assertThat(figures(twoYears(), "report", "2026-01-01", "2026-04-30")
                        .succeeded()
                        .out())
                .contains("nothing to compare", "--production");
    }

    /** Anna has paid 356.40, and the dairy's 1,652.40 fell due 38 days before. */
    @Test
    void debtsAreAgedAtTheReportsLastDay() throws IOException {
        figures(twoYears(), "report", "2026-01-01", "2026-04-30").succeeded();

        assertThat(sheet("Collection").get(0)).endsWith("2008.80 356.40 17.7 1 1652.40 0.00 1652.40 0.00 0.00");
    }

    @Test
    void accountsThatAreNotBilledToTheEndAreCounted() {
        assertThat(figures(twoYears(), "report", "2027-01-01", "2027-03-31").out())
                .contains("not yet billed", "2027-03-31: 2");
    }

    @Test
    void daysInTheWrongOrderAreRefused() {
        assertThat(figures(twoYears(), "report", "2027-01-01", "2026-03-31").refusal())
                .contains("is before the first");
    }

    @Test
    void theGminasOwnUnitsCountAsSoldInTheClassNamedInPolish() throws IOException {
        assertThat(figures(
                                withAnInternalNote(),
                                "report",
                                "2026-01-01",
                                "2026-02-28",
                                "--produced",
                                "200",
                                "--production",
                                "Firma")
                        .succeeded()
                        .out())
                .contains("120.000", "1860.00")
                .doesNotContain("Nothing was sold");

        assertThat(sheet("Statistics").get(1)).startsWith("production 100.000");
        assertThat(sheet("Losses")).containsExactly("200.000 120.000 100.000 80.000 40.0");
    }
}
