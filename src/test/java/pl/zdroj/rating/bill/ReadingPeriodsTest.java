package pl.zdroj.rating.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.days;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.rating.account.BillingMode;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.metering.MeterRole;
import pl.zdroj.rating.plan.Forecast;
import pl.zdroj.rating.plan.Plan;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.rating.request.Selection;
import pl.zdroj.tariffs.model.Services;

/** Periods from reading to reading. The first aims at 28 February, and its season is 13 February to 15 March. */
class ReadingPeriodsTest {
    private final Books books = new Books();
    private final Customer anna =
            books.customer("1").with(row -> row.billing = BillingMode.READING).read("2025-09-30 8", "2025-12-31 100");

    private List<String> feeOn(String today) {
        books.run(today);
        return anna.lines(LineKind.WATER_FEE);
    }

    /** Beyond ten days from the aim it counts months and odd days: 1 + 17 ÷ 28, and 2 + 11 ÷ 31, over 2. */
    @ParameterizedTest
    @CsvSource({
        "02-18, 1 = 10.00",
        "03-10, 1 = 10.00",
        "02-17, 0.803571 = 8.04",
        "03-11, 1.177419 = 11.77",
        "02-13, 0.732143 = 7.32"
    })
    void aVisitInTheSeasonEndsThePeriodThatDay(String visit, String fee) {
        anna.read(visit + " 110");
        assertThat(feeOn(visit)).containsExactly("01-01.." + visit + " " + fee);
    }

    @Test
    void ofTwoVisitsTheNearerToTheAimCountsAndInATieTheLater() {
        anna.read("02-14 105", "02-25 108", "03-03 110");
        assertThat(feeOn("03-04")).containsExactly("01-01..03-03 1 = 10.00");
    }

    @Test
    void anEarlyVisitCountsOnlyOnceTheSeasonIsOver() {
        anna.read("01-20 102", "02-12 110");
        assertThat(feeOn("03-15")).isEmpty();
        assertThat(anna.plan).extracting(Plan::aim, Plan::dueOn).containsExactly(day("02-28"), day("02-13"));
        assertThat(feeOn("03-16")).containsExactly("01-01..02-12 0.714286 = 7.14");
    }

    @Test
    void withNoVisitItIsEstimatedToTheAim() {
        anna.meter("G", MeterRole.DEDUCTION, "2020-01-01", null, "2025-12-31 0", "02-20 0");
        books.run("03-16");
        assertThat(anna.lines(LineKind.WATER)).containsExactly("01-01..02-28 59 = 295.00");
    }

    @Test
    void theNearerVisitCountsEvenIfItIsTheEarlier() {
        anna.read("02-27 108", "03-03 110");
        assertThat(feeOn("03-04")).containsExactly("01-01..02-27 1 = 10.00");
    }

    @Test
    void aVisitDatedAheadIsWaitedFor() {
        anna.read("03-03 110");
        assertThat(feeOn("03-02")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"03-15, 03-15", "03-16, 02-28"})
    void withNoVisitOnlyAnEndInTheSeasonEndsThePeriod(String end, String last) {
        anna.with(row -> row.end = end);
        assertThat(Forecast.nextPeriod(books.data(anna), books.rules("03-01")))
                .map(BillingPeriod::days)
                .contains(days("01-01", last));
    }

    @Test
    void aMetersReplacementIsNoVisit() {
        anna.meter("M", MeterRole.MAIN, "2020-01-01", "02-20", "02-20 108")
                .meter("N", MeterRole.MAIN, "02-20", null, "02-20 0");
        assertThat(feeOn("02-21")).isEmpty();
    }

    @Test
    void theLastBillCountsFeesFromWhereTheyWereCountedTo() {
        anna.read("03-05 110");
        books.run("03-05");
        assertThat(anna.bill().after().feeDay()).isEqualTo(day("02-28"));
        anna.with(row -> row.end = "04-30").read("04-30 120");
        assertThat(feeOn("04-29")).isEmpty();
        assertThat(feeOn("04-30")).containsExactly("03-06..04-30 1 = 10.00");
        assertThat(anna.bill().share().whole()).isFalse();
    }

    @Test
    void anEndReportedLateTurnsAWholeFeeIntoACountedOne() {
        anna.read("03-05 110");
        books.run("03-05");
        anna.with(row -> row.end = "01-31").read("01-31 105");
        books.correct("03-06");
        assertThat(anna.lines(LineKind.WATER_FEE)).containsExactly("01-01..03-05 -0.5 = -5.00");
    }

    @Test
    void accountsThatAreBilledTogetherOrUnreadKeepToTheCalendar() {
        books.billing = BillingMode.READING;
        List<Customer> others = List.of(
                books.customer("building").read("2025-12-31 0"),
                books.customer("flat").with(row -> row.building = "building").read("2025-12-31 0"),
                books.customer("payer").read("2025-12-31 0"),
                books.customer("paid for").with(row -> row.payer = "payer").read("2025-12-31 0"),
                books.customer("rarely read").with(row -> row.readEvery = 6).read("2025-12-31 0"),
                books.customer("no supply")
                        .with(row -> row.services = Services.NONE)
                        .read("2025-12-31 0"),
                books.customer("no meter"));
        Customer ordinary = books.customer("ordinary").read("2025-12-31 0");
        books.run("02-01");
        assertThat(others).allMatch(other -> other.plan.aim() == null);
        assertThat(ordinary.plan.aim()).isEqualTo(day("02-28"));
    }

    @Test
    void aFinalBillOnTheCalendarIsIssuedOnItsLastDayOnlyAtTheCounter() {
        anna.read("01-31 105").with(row -> {
            row.billing = null;
            row.end = "01-31";
        });
        Customer staying = books.customer("2").with(row -> row.cycle = 1).read("2025-12-31 0", "01-31 5");
        assertThat(feeOn("01-31")).isEmpty();
        books.carryOut(new RunRequest.Billing(new Selection(List.of(), List.of("1", "2"))), "01-31");
        assertThat(anna.lines(LineKind.WATER_FEE)).containsExactly("01-01..01-31 0.525424 = 5.25");
        assertThat(staying.lines()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"01-10, READING, 1", "01-11, READING, 0", "01-10, CALENDAR, 0"})
    void aMeterThatReportsDailyIsPointedOut(String fifth, BillingMode billing, int meters) {
        anna.with(row -> row.billing = billing).read("01-01 101", "01-02 102", "01-03 103", fifth + " 104");
        assertThat(Forecast.dailyMetersOffTheCalendar(books.data(anna), books.rules("02-01")))
                .hasSize(meters);
        assertThat(Forecast.nextPeriod(books.data(anna), books.rules("02-01")))
                .map(BillingPeriod::days)
                .contains(days("01-01", "02-28"));
    }
}
