package pl.zdroj.rating.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.days;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.metering.MeterRole;
import pl.zdroj.rating.plan.Forecast;
import pl.zdroj.rating.plan.Planner;
import pl.zdroj.rating.request.Amendment;
import pl.zdroj.rating.request.CorrectionCause;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;
import pl.zdroj.tariffs.model.Tariff;

/** Why an account is not billed, and whether that can be told beforehand. */
class HoldsTest {
    private final Books books = new Books();
    private final Customer anna = books.customer("1");

    private List<String> foreseen() {
        return Forecast.holds(books.data(anna), books.rules("02-01")).stream()
                .map(Customer::worded)
                .toList();
    }

    private void assertForeseenAndHeld(String reason, String... words) {
        List<String> foreseen = foreseen();
        books.run("03-01");
        assertThat(anna.hold()).startsWith(reason).contains(words);
        assertThat(foreseen).containsExactly(anna.hold());
        assertThat(anna.lines()).isEmpty();
        assertThat(anna.plan.dueOn()).isEqualTo(Days.ALWAYS);
    }

    private Customer metered() {
        return anna.read("2025-12-31 0", "02-28 10");
    }

    @Test
    void aReadingThatMayStillComeIsNoHoldToForesee() {
        anna.read("2025-12-31 0");
        assertThat(foreseen()).isEmpty();
        books.run("03-01");
        assertThat(anna.hold()).startsWith("reading_missing").contains("no reading dated", "from 2026-03-11");
    }

    @Test
    void nothingToMeasureBy() {
        anna.meter("G", MeterRole.DEDUCTION, "2020-01-01", null, "2025-12-31 0");
        assertForeseenAndHeld("no_quantity", "no meter");
    }

    @Test
    void noOpeningReading() {
        anna.read("02-28 10");
        assertForeseenAndHeld("reading_missing", "no opening reading");
    }

    @Test
    void noReadingFromTheInstallation() {
        anna.meter("M", MeterRole.MAIN, "01-01", null, "02-28 10");
        assertForeseenAndHeld("reading_missing", "day it was installed");
    }

    @Test
    void aDialThatGoesBack() {
        anna.read("2025-12-31 5", "01-10 6", "01-20 4", "02-28 10");
        assertForeseenAndHeld("reading_backwards", "on 2026-01-20");
    }

    @Test
    void anUnknownArea() {
        metered().with(row -> row.area = "elsewhere");
        assertForeseenAndHeld("no_tariff", "known areas: town");
    }

    @Test
    void daysBeforeTheFirstTariff() {
        metered();
        books.tariff.from = "01-02";
        assertForeseenAndHeld("no_tariff", "first applies from 2026-01-02");
    }

    @Test
    void anUnknownPin() {
        metered().with(row -> row.pins = Map.of(Service.SEWAGE, "X"));
        assertForeseenAndHeld("no_group", "no group \"X\"", "sewage_group");
    }

    @Test
    void twoGroupsThatFitAlike() {
        metered();
        books.tariff.group("W2", Service.WATER, Map.of(), "1", "1");
        assertForeseenAndHeld("ambiguous_group", "W, W2", "Pin the right one");
    }

    @Test
    void aServiceThatTheTariffLacks() {
        metered();
        books.tariff.groups.remove(1);
        assertForeseenAndHeld("no_group", "no sewage group at all");
    }

    @Test
    void noGroupFitsAndTheNearestAreNamed() {
        metered();
        books.tariff.groups.remove(0);
        books.tariff.group("FIRM", Service.WATER, Map.of("class", List.of("firm")), "1", "1");
        books.tariff.group("HILL", Service.WATER, Map.of("zone", List.of("hill")), "1", "1");
        assertForeseenAndHeld(
                "no_group", "HILL needs zone = hill (here: empty)", "FIRM needs class = firm (here: household)");
    }

    @Test
    void anUnknownPayer() {
        metered().with(row -> row.payer = "9");
        assertForeseenAndHeld("bad_row", "payer 9 is not an account");
    }

    @Test
    void aPayerWithAPayer() {
        metered().with(row -> row.payer = "2");
        books.customer("2").with(row -> row.payer = "3");
        assertForeseenAndHeld("bad_row", "payer of its own, 3");
    }

    @Test
    void aRecurringChargeWithNoPriceYet() {
        books.item("rent", "02-01", "1", Tariff.FeePer.MONTH);
        metered().charge("c", "rent", "1", "01-15");
        assertForeseenAndHeld("no_price", "no price on 2026-01-15");
    }

    @Test
    void aOneOffWithNoPrice() {
        metered().charge("c", "seal", "1", "01-15");
        assertForeseenAndHeld("no_price", "seal");
    }

    @Test
    void aBuildingThatIsReadRarely() {
        metered().with(row -> row.readEvery = 6);
        books.customer("2").with(row -> row.building = "1");
        assertForeseenAndHeld("bad_row", "read_every");
    }

    @Test
    void daysOnWhichAMeterWouldBeBilledTwiceHoldOnlyTheirOwnPeriod() {
        metered().read("04-30 20");
        anna.doubledDays.add(new DoubledDays("OTHER", days("01-01", "12-31"), Text.of("hold.bad_row", "never")));
        anna.doubledDays.add(
                new DoubledDays("M", days("03-01", "12-31"), Text.of("hold.shared_meter", "M", "2", "then")));
        books.run("05-01");
        assertThat(anna.gross()).containsExactly("194.40");
        assertThat(anna.hold()).startsWith("bad_row").contains("billed twice");
        assertThat(Planner.clears(RunRequest.Importing.ALL, anna.plan.hold())).isFalse();
        assertThat(Planner.clears(RunRequest.Billing.ALL, anna.plan.hold())).isTrue();
    }

    @Test
    void aRejectedRowHoldsAnyActOnTheAccountUntilAnImportMendsIt() {
        anna.rejectedRows.add(Text.of("value.empty"));
        assertThat(foreseen()).isEmpty();
        books.carryOut(new Amendment.Cancelling(RunAction.CANCEL, "1", "FV/1", "", CorrectionCause.ERROR), "03-01");
        assertThat(anna.hold()).startsWith("bad_row");
        assertThat(Planner.clears(RunRequest.Importing.ALL, anna.plan.hold())).isTrue();
        assertThat(Planner.clears(new RunRequest.OneOffInvoice("1"), anna.plan.hold()))
                .isFalse();
    }

    @Test
    void anUnknownNorm() {
        anna.norm("horse", "1", days("01-01", "12-31"), Services.WATER);
        books.run("03-01");
        assertThat(anna.hold()).startsWith("bad_row: Norm horse");
    }

    @ParameterizedTest
    @CsvSource({"2027-01-01, false", "2026-12-28, false", "2031-02-28, false", "2031-03-01, true"})
    void aFlatRateFromOverFiveYearsAgoIsHeld(String today, boolean held) {
        anna.norm("person", "1", days("01-01", "04-30"), Services.BOTH).with(row -> row.end = "04-30");
        books.run(today);
        assertThat(anna.hold().contains("over 5 years back")).isEqualTo(held);
    }

    @ParameterizedTest
    @CsvSource({"household, 983.333, false", "household, 983.334, true", "firm, 9833.333, false", "firm, 9833.334, true"
    })
    void withNoHistoryUseIsDoubtedOverAMonthlyLimit(String customerClass, String state, boolean held) {
        anna.with(row -> row.customerClass = customerClass).read("2025-12-31 0", "02-28 " + state);
        books.run("03-01");
        assertThat(anna.hold().contains("no history")).isEqualTo(held);
    }

    @ParameterizedTest
    @CsvSource({"101, false", "101.001, true"})
    void aHundredCubicMetresAreNeverDoubted(String state, boolean held) {
        anna.read("2025-01-01 0", "2025-12-31 1", "02-28 " + state);
        books.run("03-01");
        assertThat(anna.hold().startsWith("implausible_usage")).isEqualTo(held);
    }
}
