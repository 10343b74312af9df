package pl.zdroj.rating.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.days;
import static pl.zdroj.testing.Figures.m3;
import static pl.zdroj.testing.Figures.number;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.metering.MeterRole;
import pl.zdroj.rating.metering.MeterUse;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;

/** What is billed where water and sewage differ, or no meter measures. January and February have 59 days. */
class QuantitiesTest {
    private static final LineKind[] USE = {LineKind.WATER, LineKind.SEWAGE};

    private final Books books = new Books();
    private final Customer anna = books.customer("1");

    private void garden(String... states) {
        anna.meter("G", MeterRole.DEDUCTION, "2020-01-01", null, states);
    }

    @Test
    void aGardenMeterComesOffTheSewageAndHasAFeeOfItsOwn() {
        books.tariff.group("G", Service.SEWAGE, Map.of("basis", List.of("deduction")), "0", "3");
        anna.read("2025-12-31 0", "02-28 10");
        garden("2025-12-31 0", "02-28 4");
        Customer neighbour = books.customer("2").read("2025-12-31 0", "02-28 10");
        books.run("03-01");
        assertThat(anna.lines(LineKind.METER_FEE, LineKind.SEWAGE))
                .containsExactly("01-01..02-28 1 = 3.00", "01-01..02-28 6 = 60.00");
        assertThat(neighbour.lines(LineKind.METER_FEE)).isEmpty();
    }

    private void deductThreeMoreThanWasUsed() {
        anna.read("2025-12-31 0", "02-28 10", "04-30 20");
        garden("2025-12-31 0", "02-28 13", "04-30 13");
        books.run("03-01");
    }

    private void confirmTheDeduction() {
        deductThreeMoreThanWasUsed();
        garden("02-28 13 confirmed");
        books.run("03-02");
    }

    @Test
    void aDeductionBeyondTheSewageIsDoubted() {
        deductThreeMoreThanWasUsed();

        assertThat(anna.hold()).startsWith("negative_sewage").contains("by 3", "G on 2026-02-28");
    }

    @Test
    void onceConfirmedItLeavesNoSewageToBill() {
        confirmTheDeduction();

        assertThat(anna.lines(LineKind.SEWAGE)).isEmpty();
        assertThat(anna.warnings()).singleElement().asString().contains("sewage", "carried");
        assertThat(anna.bill().balances()).map(Balance::isPlain).containsExactly(true, false);
    }

    @Test
    void itsRestIsTakenOffTheNextPeriod() {
        confirmTheDeduction();

        books.run("05-01");

        assertThat(anna.lines(LineKind.SEWAGE)).containsExactly("03-01..04-30 7 = 70.00");
        assertThat(anna.bill().balances().get(1))
                .isEqualTo(new Balance(Service.SEWAGE, m3("10"), m3("0"), 0, m3("3"), m3("7"), m3("0")))
                .matches(balance -> !balance.isPlain());
    }

    @Test
    void aRebateBeyondTheLastInvoiceLapsesWithAWarning() {
        anna.with(row -> row.end = "04-30")
                .read("2025-12-31 0", "02-28 10", "04-30 12")
                .norm("once", "-15", days("02-01", "02-01"), Services.WATER);
        books.run("03-01");
        assertThat(anna.lines(USE)).containsExactly("01-01..02-28 10 = 100.00");
        books.run("05-01");
        assertThat(anna.lines(USE)).containsExactly("03-01..04-30 2 = 20.00");
        assertThat(anna.warnings()).singleElement().asString().contains("lapses", "units -3", "service water");
        assertThat(anna.plan.dueOn()).isEqualTo(Days.NEVER);
    }

    @Test
    void aShortfallInAServiceThatHasEndedIsNamedOnTheLastInvoice() {
        anna.read("2025-12-31 0", "02-28 10", "04-30 20", "06-30 30")
                .norm("once", "-15", days("02-01", "02-01"), Services.SEWAGE)
                .from("03-01", row -> {
                    row.services = Services.WATER;
                    row.end = "06-30";
                });
        books.run("03-01");
        books.run("05-01");
        assertThat(anna.warnings()).isEmpty();
        books.run("07-01");
        assertThat(anna.warnings()).singleElement().asString().contains("still to be taken off", "units -5");
    }

    @Test
    void aWellAddsToTheSewageAndAFlowMeterTakesOverFromItsDay() {
        anna.read("2025-12-31 0", "02-28 59")
                .meter("WELL", MeterRole.INTAKE, "2020-01-01", null, "2025-12-31 0", "02-28 59")
                .meter("FLOW", MeterRole.SEWAGE, "01-31", null, "01-31 0", "02-28 8");
        books.run("03-01");
        // 2 m³ a day in January, and then the flow meter's 8.
        assertThat(anna.lines(USE)).containsExactly("01-01..02-28 59 = 295.00", "01-01..02-28 70 = 700.00");
    }

    @Test
    void aNormCountsUntilAMeterMeasuresUnlessItIsAdditional() {
        anna.norm("person", "59", days("01-01", "12-31"), Services.BOTH)
                .meter("M", MeterRole.MAIN, "01-10", null, "01-10 0", "02-28 5");
        anna.unmetered.add(new Unmetered("m3", number("2"), days("01-01", "12-31"), Services.SEWAGE, true, null));
        books.run("03-01");
        // 59 × 3 m³ × 2 months × 10 ÷ 59 days is 60.
        assertThat(anna.lines(USE)).containsExactly("01-01..02-28 65 = 325.00", "01-01..02-28 69 = 690.00");
    }

    @Test
    void aLineNamesOnlyTheDaysThatItsOwnServiceWasUsedOn() {
        anna.norm("once", "7", days("01-20", "12-31"), Services.WATER)
                .meter("WELL", MeterRole.INTAKE, "01-31", null, "01-31 0", "02-28 8");
        books.run("03-01");
        assertThat(anna.lines(USE)).containsExactly("01-20..01-20 7 = 35.00", "02-01..02-28 8 = 80.00");
    }

    @Test
    void aReplacedMeterAndItsSuccessorAreBothBilled() {
        anna.meter("OLD", MeterRole.MAIN, "2020-01-01", "01-20", "2025-12-31 500", "01-20 504")
                .meter("M", MeterRole.MAIN, "01-20", null, "01-20 0", "02-28 6", "04-30 9");
        books.run("05-01");
        assertThat(anna.lines(LineKind.WATER)).containsExactly("01-01..02-28 10 = 50.00", "03-01..04-30 3 = 15.00");
        assertThat(anna.bill().usage().meters()).map(MeterUse::meter).containsExactly("M");
    }

    @Test
    void aGardenMeterRemovedUnreadDropsOffLaterBills() {
        anna.read("2025-12-31 0", "02-28 10", "04-30 20")
                .meter("G", MeterRole.DEDUCTION, "2020-01-01", "01-20", "2025-12-31 0");
        books.run("05-01");
        assertThat(anna.plan.changes())
                .map(change -> change.after().bill().usage().meters().size())
                .containsExactly(2, 1);
    }

    @Test
    void betweenRareReadingsTheAgreedForecastIsBilledAtOnceAndThenSettled() {
        anna.read("2025-12-31 0").with(row -> {
            row.readEvery = 6;
            row.forecast = "4";
        });
        books.run("05-01");
        assertThat(anna.lines(LineKind.WATER)).containsExactly("01-01..02-28 8 = 40.00", "03-01..04-30 8 = 40.00");
        assertThat(anna.bill().after().recentUse()).allMatch(CarryOver.PastUse::estimated);
        books.run("07-01");
        assertThat(anna.hold()).startsWith("reading_missing");
        anna.read("06-30 21");
        books.run("07-02");
        assertThat(anna.lines(LineKind.WATER)).containsExactly("05-01..06-30 5 = 25.00");
    }

    @Test
    void withNothingAgreedAForecastGoesByThePastOrElseIsZero() {
        anna.with(row -> row.readEvery = 6).read("2025-09-30 8", "2025-12-31 100");
        Customer newcomer = books.customer("2").with(row -> row.readEvery = 6).read("2025-12-31 0");
        books.run("03-01");
        assertThat(anna.lines(LineKind.WATER)).containsExactly("01-01..02-28 59 = 295.00");
        assertThat(newcomer.gross()).containsExactly("32.40");
    }
}
