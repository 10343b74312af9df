package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Transfers;
import pl.zdroj.testing.Transfers.Transfer;

class BatchesTest extends SeveralFiles {
    private static final Transfers BATCH = Transfers.of(ANNA.as("T1"), JAN.as("T2"));

    @ParameterizedTest
    @EnumSource
    void aBatchCountsAsItsPartsAndNotAsItsTotalToo(Order order) {
        receive(order, BATCH.camt054AsBatch(1, "B1"), BATCH.camt053AsTotal(1, 1000, "B1"));

        assertBooks("306.40", "144.40", "100.00");
        assertSound();
    }

    @ParameterizedTest
    @EnumSource
    void aStatementsSumOfAReportsDayIsSuspected(Order order) {
        receive(
                order,
                BATCH.elixir(),
                Transfers.of(Transfer.of(10, "100.00", "WPLATY MASOWE").from(""))
                        .mt940(1, 1000));

        assertBooks("306.40", "144.40", "100.00", "100.00");
        assertSound();
    }

    @ParameterizedTest
    @EnumSource
    void aTotalWhoseTitleNamesACustomerDoesNotAddToItsParts(Order order) {
        receive(
                order,
                Transfers.of(ANNA.as("T1"), ANNA.as("T2")).camt054AsBatch(1, "B1"),
                Transfers.of(Transfer.of(10, "100.00", "FV/2026/1")).mt940(1, 1000));

        assertThat(balances()).contains("001 256.40");
        assertThat(utility.export("suspense").sum("amount")).isEqualByComparingTo("100");
    }

    private static String total(int day, String amount) {
        return Transfers.of(Transfer.of(day, amount, "WPLATY MASOWE").from("BANK"))
                .mt940(1, 1000);
    }

    @ParameterizedTest
    @EnumSource
    void aSumOfTheOfficesOwnRowsIsSuspected(Order order) {
        receive(order, TABLE + "\nK1,2026-03-10,001,50,\nK2,2026-03-10,002,50,", total(10, "100.00"));

        assertBooks("306.40", "144.40", "100.00", "100.00");
        assertSound();
    }

    @ParameterizedTest
    @EnumSource
    void aMondaysSumOfFridaysSeveralReportsIsSuspected(Order order) {
        receive(
                order,
                Transfers.of(Transfer.of(13, "50.00", "FV/2026/1").as("REF000001"))
                        .camt054(1),
                Transfers.of(Transfer.of(13, "20.00", "FV/2026/2").as("REF000002"))
                        .camt054(2),
                TABLE + "\nK1,2026-03-13,001,6,",
                total(16, "70.00"));
        receive();

        assertBooks("300.40", "174.40", "76.00", "70.00");
        assertThat(utility.export("suspense").only("message")).contains("just the sum of payments");
        assertSound();
    }

    @Test
    void aSumOfOlderPaymentsIsMoneyOfItsOwn() {
        receive(Order.AS_GIVEN, BATCH.elixir(), total(12, "100.00"));

        assertBooks("306.40", "144.40", "200.00", "100.00");
    }

    @Test
    void aCreditThatEqualsTheStatementBeforeItIsMoneyOfItsOwn() {
        receive(Order.AS_GIVEN, BATCH.mt940(0, 900), total(11, "100.00"));

        assertBooks("306.40", "144.40", "200.00", "100.00");
    }

    @Test
    void aSettledSumWaitsAgainOnceAPartIsWithdrawn() {
        receive(Order.AS_GIVEN, TABLE + "\nK1,2026-03-10,001,50,\nK2,2026-03-10,002,50,", total(11, "100.00"));
        on("2026-03-31", "payment dismiss", "--id", waiting()).succeeded();
        assertBooks("306.40", "144.40", "100.00");

        receive(TABLE + "\nK2,,,,void");

        assertBooks("306.40", "194.40", "50.00", "100.00");
        assertSound();
    }

    @Test
    void aConfirmedSumIsNotSuspectedAgain() {
        receive(Order.AS_GIVEN, BATCH.elixir(), total(11, "100.00"));
        on("2026-03-31", "payment confirm", "--id", waiting()).succeeded();

        receive(TABLE + "\nK1,2026-03-20,001,6,");

        assertBooks("300.40", "144.40", "206.00", "100.00");
    }

    @Test
    void partsWaitBehindATotalThatAClerkHasAssigned() {
        receive(BATCH.camt053AsTotal(1, 1000, "B1"));
        String total = waiting();
        on("2026-03-31", "payment assign", "--id", total, "--account", "001").succeeded();

        receive(BATCH.camt054AsBatch(1, "B1"));
        assertBooks("256.40", "194.40", "100.00", "50.00", "50.00");

        on("2026-03-31", "payment unassign", "--id", total).succeeded();
        on("2026-03-31", "payment dismiss", "--id", total, "--duplicate").succeeded();
        receive();
        assertBooks("306.40", "144.40", "100.00");
        assertSound();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTotalThatAClerkHasSharedOutWaitsAgainOnceAllItsPartsHaveCome(boolean inTheOfficesTable) {
        receive(total(10, "100.00"));
        String total = waiting();
        on("2026-03-31", "payment assign", "--id", total, "--account", "001", "--amount", "50")
                .succeeded();
        on("2026-03-31", "payment assign", "--id", total, "--account", "002").succeeded();

        receive(
                inTheOfficesTable
                        ? TABLE + "\nK1,2026-03-10,001,50,"
                        : Transfers.of(ANNA).elixir());
        receive(
                inTheOfficesTable
                        ? TABLE + "\nK2,2026-03-10,002,50,"
                        : Transfers.of(JAN).elixir());

        assertBooks("306.40", "144.40", "100.00", "100.00");
        assertThat(waiting()).isEqualTo(total);
        assertSound();
    }

    private void shareOutATotalAndReceiveAnnasPart() {
        receive(total(10, "100.00"));
        String total = waiting();
        on("2026-03-31", "payment assign", "--id", total, "--account", "001", "--amount", "50")
                .succeeded();
        on("2026-03-31", "payment assign", "--id", total, "--account", "002").succeeded();
        receive(Transfers.of(ANNA).elixir());
    }

    @Test
    void anEarlyPartOfAPlacedTotalWaitsForTheRest() {
        shareOutATotalAndReceiveAnnasPart();
        receive();

        assertBooks("306.40", "144.40", "100.00", "50.00");
        assertSound();
    }

    @Test
    void aPartThatWasDismissedAsARepeatComesBackWhenItsTotalGivesWay() {
        shareOutATotalAndReceiveAnnasPart();
        on("2026-03-31", "payment dismiss", "--id", waiting()).succeeded();

        receive(Transfers.of(JAN).elixir());

        assertBooks("306.40", "144.40", "100.00", "100.00");
    }

    @Test
    void rowsThatAddUpToMoreThanAPlacedCreditAreNoPartsOfIt() {
        receive(total(10, "100.00"));
        on("2026-03-31", "payment assign", "--id", waiting(), "--account", "001")
                .succeeded();

        receive(TABLE + "\nK1,2026-03-10,001,60,\nK2,2026-03-10,002,60,");

        assertBooks("196.40", "134.40", "220.00");
    }

    @Test
    void aSumThatAClerkHasConfirmedAndAssignedStaysAssigned() {
        receive(Order.AS_GIVEN, BATCH.elixir(), total(11, "100.00"));
        String sum = waiting();
        on("2026-03-31", "payment confirm", "--id", sum).succeeded();
        on("2026-03-31", "payment assign", "--id", sum, "--account", "001").succeeded();

        receive(TABLE + "\nK1,2026-03-10,002,6,");

        assertBooks("206.40", "138.40", "206.00");
    }

    @Test
    void undoingThePartsBringsTheirTotalBack() {
        receive(Order.AS_GIVEN, BATCH.camt053AsTotal(1, 1000, "B1"), BATCH.camt054AsBatch(1, "B1"));

        utility.command("undo", "--reason", "Pomyłka").succeeded();

        assertBooks("356.40", "194.40", "100.00", "100.00");
        assertSound();
    }
}
