package pl.zdroj.rating.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.days;
import static pl.zdroj.testing.Figures.m3;
import static pl.zdroj.testing.Figures.number;
import static pl.zdroj.testing.Figures.zloty;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.rating.plan.Plan;
import pl.zdroj.rating.plan.Planner;
import pl.zdroj.rating.pricing.Quote;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;
import pl.zdroj.tariffs.model.Subsidy;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.testing.AccountDraft;

/** January and February 2026, which have 59 days, under {@link TariffDraft}'s round prices. */
class PricingTest {
    private final Books books = new Books();
    private final Customer anna = books.customer("1");

    private void billTenCubicMetresOn(String day) {
        anna.read("2025-12-31 100", "02-28 110");
        books.run(day);
    }

    @Test
    void aPeriodIsNotBilledOnItsOwnLastDay() {
        billTenCubicMetresOn("02-28");

        assertThat(anna.lines()).isEmpty();
        assertThat(anna.plan).extracting(Plan::dueOn, Plan::lastPeriod).containsExactly(day("03-01"), null);
    }

    @Test
    void anOrdinaryBillHasTwoLinesForEachService() {
        billTenCubicMetresOn("03-01");

        assertThat(anna.lines())
                .containsExactly(
                        "01-01..02-28 10 = 50.00",
                        "01-01..02-28 1 = 10.00",
                        "01-01..02-28 10 = 100.00",
                        "01-01..02-28 1 = 20.00");
        assertThat(anna.gross()).containsExactly("194.40");
    }

    @Test
    void anOrdinaryBillHasNothingToRemarkOn() {
        billTenCubicMetresOn("03-01");

        assertThat(anna.warnings()).isEmpty();
        assertThat(anna.bill().minPaymentDays()).isEqualTo(14);
        assertThat(anna.bill().balances()).hasSize(2).allMatch(Balance::isPlain);
    }

    @Test
    void aBillMovesTheAccountOnToItsNextPeriod() {
        billTenCubicMetresOn("03-01");

        assertThat(anna.plan)
                .extracting(Plan::dueOn, Plan::lastPeriod, Plan::dataUsedTo, Plan::previousGross)
                .containsExactly(day("05-01"), day("01-01"), day("02-28"), null);
    }

    @Test
    void noUseMakesNoLine() {
        billTenCubicMetresOn("03-01");

        anna.read("04-30 110");
        books.run("05-01");

        assertThat(anna.lines()).containsExactly("03-01..04-30 1 = 10.00", "03-01..04-30 1 = 20.00");
        assertThat(anna.plan.previousGross()).isEqualTo(zloty("194.40"));
    }

    @Test
    void aLineIsCutOnlyWhereItsOwnPriceChanges() {
        books.tariff.price("W", 13, "6", "10");
        books.tariff.price("S", 13, "10", "59");
        anna.read("2025-12-31 0", "02-28 59");
        books.run("03-01");
        assertThat(anna.lines())
                .containsExactly(
                        "01-01..01-31 31 = 155.00",
                        "02-01..02-28 28 = 168.00",
                        "01-01..02-28 1 = 10.00",
                        "01-01..02-28 59 = 590.00",
                        "01-01..01-31 0.525424 = 10.51",
                        "02-01..02-28 0.474576 = 28.00");
    }

    @Test
    void vatIsTakenOnceFromEachRatesSum() {
        books.tariff.vat.put(day("02-01"), number("23"));
        anna.with(row -> row.services = Services.WATER).read("2025-12-31 0", "02-28 59");
        books.run("03-01");
        // 140 + 4.75 in February, and 155 + 5.25 in January.
        assertThat(anna.plan.changes().get(0).totals().rates())
                .map(sum -> sum.vatRate().code() + " " + sum.vat().zloty() + " "
                        + sum.gross().zloty())
                .containsExactly("23 33.29 178.04", "8 12.82 173.07");
    }

    @Test
    void daysBeyondThePeriodHaveTheirOwnTariffButNoFee() {
        TariffDraft next = new TariffDraft();
        next.id = "next";
        next.from = "03-01";
        books.tariffs.add(next);
        anna.read("2025-12-31 0", "03-05 64");
        books.run("03-06");
        assertThat(anna.lines(LineKind.WATER, LineKind.WATER_FEE))
                .containsExactly("01-01..02-28 59 = 295.00", "03-01..03-05 5 = 25.00", "01-01..02-28 1 = 10.00");
        assertThat(anna.bill().tariffs()).map(AppliedTariff::id).containsExactly("t", "next");
        assertThat(anna.plan.dataUsedTo()).isEqualTo(day("03-05"));
    }

    @ParameterizedTest
    @CsvSource({"PERIOD, 1 = 10.00", "MONTH, 2 = 20.00", "QUARTER, 0.666667 = 6.67", "YEAR, 0.166667 = 1.67"})
    void aFeeIsCountedInItsOwnUnit(Tariff.FeePer per, String fee) {
        books.tariff.feePer = per;
        anna.read("2025-12-31 0", "02-28 1");
        books.run("03-01");
        assertThat(anna.lines(LineKind.WATER_FEE)).containsExactly("01-01..02-28 " + fee);
    }

    @Test
    void aSubsidyComesOffThePriceButNeverBelowZero() {
        books.tariff.subsidies.add(new Subsidy(Service.WATER, List.of(), days("02-01", "12-31"), number("7"), null));
        books.tariff.subsidies.add(
                new Subsidy(Service.SEWAGE, List.of("S"), days("01-01", "12-31"), number("2"), null));
        anna.read("2025-12-31 0", "02-28 59");
        books.run("03-01");
        assertThat(anna.lines(LineKind.WATER, LineKind.SEWAGE))
                .containsExactly("01-01..01-31 31 = 155.00", "01-01..02-28 59 = 472.00");
        assertThat(anna.bill().lines())
                .flatMap(line -> line.origin().subsidies())
                .map(paid -> paid.days().length() + " " + paid.amount())
                .containsExactly("28 5", "31 2", "28 2");
    }

    @Test
    void aServiceThatBeginsWithinThePeriodIsBilledFromItsDay() {
        anna.with(row -> row.services = Services.WATER)
                .from("02-01", row -> row.services = Services.BOTH)
                .read("2025-12-31 0", "02-28 59");
        books.run("03-01");
        assertThat(anna.lines())
                .containsExactly(
                        "01-01..02-28 59 = 295.00",
                        "01-01..02-28 1 = 10.00",
                        "02-01..02-28 28 = 280.00",
                        "02-01..02-28 0.474576 = 9.49");
        assertThat(anna.bill().tariffs().get(0).groups())
                .map(AppliedTariff.Choice::group)
                .containsExactly("W", "S");
        anna.changedSince("01-01");
        books.run("03-02");
        assertThat(anna.hold()).as("the same data gives the same bill").isEmpty();
    }

    @Test
    void anyOtherChangeHoldsForTheWholePeriodThatItFallsIn() {
        books.tariff.group("FIRM", Service.WATER, Map.of("class", List.of("firm")), "7", "0");
        anna.from("02-20", row -> row.customerClass = "firm").read("2025-12-31 0", "02-28 10");
        books.run("03-01");
        assertThat(anna.lines(LineKind.WATER, LineKind.WATER_FEE)).containsExactly("01-01..02-28 10 = 70.00");
        assertThat(anna.bill().tariffs().get(0).groups().get(0))
                .isEqualTo(
                        new AppliedTariff.Choice(LineKind.WATER, "FIRM", false, Map.of("class", "firm"), List.of("W")));
    }

    @Test
    void aPinnedGroupAsksNothing() {
        books.tariff.group("FIRM", Service.WATER, Map.of("class", List.of("firm")), "7", "0");
        anna.with(row -> row.pins = Map.of(Service.WATER, "FIRM")).read("2025-12-31 0", "02-28 10");
        books.run("03-01");
        assertThat(anna.bill().tariffs().get(0).groups().get(0))
                .isEqualTo(new AppliedTariff.Choice(LineKind.WATER, "FIRM", true, Map.of(), List.of()));
    }

    @Test
    void anExpiredTariffGoesOnWithAWarning() {
        books.tariff.months = 12;
        anna.read("2025-12-31 0", "02-28 10");
        books.run("03-01");
        assertThat(anna.gross()).containsExactly("194.40");
        assertThat(anna.plan.warnings())
                .singleElement()
                .extracting(Warning::account)
                .isNull();
    }

    @Test
    void theChartStartsFromWhatOldReadingsShowAndKeepsThirteenPeriods() {
        anna.read("2024-06-30 0", "2025-12-31 549", "02-28 559");
        books.run("03-01");
        assertThat(anna.bill().after().recentUse())
                .map(use -> use.volume().m3().intValue())
                .containsExactly(59, 61, 61, 62, 61, 61, 10);
        anna.read("2027-06-30 600");
        books.run("2027-07-01");
        assertThat(anna.bill().after().recentUse())
                .hasSize(13)
                .last()
                .extracting(CarryOver.PastUse::period)
                .isEqualTo(days("2027-05-01", "2027-06-30"));
    }

    @ParameterizedTest
    @CsvSource({"meter, , 194.40", "flat, , 151.20", "norm, , 248.40", "meter, 4, 151.20"})
    void aQuoteIsBilledLikeAnAccount(String basis, String deducted, String gross) {
        books.tariff.group("FLAT", Service.WATER, Map.of("basis", List.of("flat")), "1", "10");
        books.tariff.group("NORM", Service.WATER, Map.of("basis", List.of("norm")), "10", "10");
        Quote quote = new Quote(
                AccountDraft.of(row -> row.end = "02-28"), basis, m3("10"), deducted == null ? null : m3(deducted));
        assertThat(Totals.of(quote.under(books.rules("03-01").tariffs())
                                .result()
                                .orElseThrow()
                                .chargedLines())
                        .gross())
                .isEqualTo(zloty(gross));
    }

    @Test
    void anIssuedBillIsRepricedOnItsOwnQuantities() {
        anna.read("2025-12-31 0", "02-28 10");
        books.run("03-01");
        anna.read("02-28 99");
        books.tariff.price("W", 1, "6", "10");
        Bill again = new Planner(books.rules("03-02"), RunRequest.Billing.ALL)
                .repriced(books.data(anna), anna.bill(), CarryOver.NEW)
                .result()
                .orElseThrow();
        assertThat(Totals.of(again.chargedLines()).net()).isEqualTo(zloty("190"));
    }
}
