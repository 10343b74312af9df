package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl.zdroj.testing.Transfers;
import pl.zdroj.testing.Transfers.Transfer;
import pl.zdroj.testing.Utility;

class RepeatsTest extends SeveralFiles {
    @ParameterizedTest
    @EnumSource
    void aReportAndTheStatementWithOtherReferencesCreditOnce(Order order) {
        receive(
                order,
                Transfers.of(ANNA.as("INTRADAY-1")).camt052(1),
                Transfers.of(ANNA.as("BOOKED-77"), JAN.as("BOOKED-78")).camt053(1, 1000));

        assertBooks("306.40", "144.40", "100.00", "50.00");
        assertThat(utility.export("suspense").only("message")).startsWith("Suspected repeat: account 001");
        assertSound();
    }

    @Test
    void oneReferenceInTwoFormatsNeedsNoClerk() {
        Transfers both = Transfers.of(ANNA.as("REF000001"), ANNA.as("REF000002"));
        receive(Order.AS_GIVEN, both.camt054(1), both.mt940(1, 1000), both.bankTable());

        assertBooks("256.40", "194.40", "100.00");
        assertSound();
    }

    @Test
    void twoNotificationsWithTwoReferencesAreTwoPayments() {
        receive(
                Transfers.of(ANNA.as("REF000001")).camt054(1),
                Transfers.of(ANNA.as("REF000002")).camt054(2));

        assertBooks("256.40", "194.40", "100.00");
    }

    @Test
    void aFileThatGivesTheBookingDayMeetsOneThatGivesTheValueDay() {
        receive(
                Transfers.of(ANNA).mt940(1, 1000).replace("2603100310", "2603090310"),
                Transfers.of(ANNA, Transfer.of(11, "50.00", "FV/2026/1")).elixir());

        assertBooks("256.40", "194.40", "100.00", "50.00");
    }

    @ParameterizedTest
    @EnumSource
    void aPaymentForAnAccountMayBeTheOneThatNamesItsPayer(Order order) {
        utility.write("input/accounts-payer.csv", "account,payer,valid_from", "002,001,2026-03-01");
        receive(order, TABLE + "\nK1,2026-03-10,002,50,", Transfers.of(ANNA).mt940(1, 1000));

        assertThat(ledger("131")).isEqualTo("50.00");
        assertThat(utility.export("suspense").only("message")).startsWith("Suspected repeat");
    }

    @ParameterizedTest
    @EnumSource
    void theOfficeMayHaveNotedATransferAFewDaysBeforeTheBank(Order order) {
        receive(order, TABLE + "\nK1,2026-03-06,001,50,", Transfers.of(ANNA).mt940(1, 1000));

        assertBooks("306.40", "194.40", "50.00", "50.00");
        assertSound();
    }

    @Test
    void butNotAWeekBefore() {
        receive(TABLE + "\nK1,2026-03-03,001,50,", Transfers.of(ANNA).mt940(1, 1000));

        assertBooks("256.40", "194.40", "100.00");
    }

    @Test
    void twoThatNameNobodyAreAskedAboutOnce() {
        Transfers unknown = Transfers.of(Transfer.of(10, "50.00", "woda").from("EWA SOWA"));
        receive(unknown.elixir());
        String first = waiting();
        receive(unknown.mt940(1, 1000));
        String second = utility.export("suspense").show("id").stream()
                .filter(id -> !id.equals(first))
                .findFirst()
                .orElseThrow();

        on("2026-03-31", "payment confirm", "--id", second).succeeded();
        receive();

        assertBooks("356.40", "194.40", "100.00", "50.00", "50.00");
    }

    @ParameterizedTest
    @EnumSource
    void anAccountImportedLaterGetsItsPaymentOnce(Order order) {
        receive(
                order,
                TABLE + "\nK1,2026-03-10,003,50,",
                Transfers.of(Transfer.of(10, "50.00", "odbiorca 003")).mt940(1, 1000));

        utility.write("input/accounts-2.csv", Utility.ACCOUNTS, Utility.account("003"));
        receive();

        assertThat(balances()).contains("003 -50.00");
        assertBooks("356.40", "194.40", "50.00", "50.00");
        assertSound();
    }

    @ParameterizedTest
    @EnumSource
    void likePaymentsOnConsecutiveStatementsAllCountAndAWholeExportAddsNone(Order order) {
        Transfers one = Transfers.of(ANNA);
        receive(
                order,
                one.mt940(1, 1000),
                Transfers.of(FEE, ANNA).mt940(3, 1100),
                one.mt940(2, 1050),
                one.mt940(9, 1050),
                Transfers.of(ANNA, ANNA, FEE, ANNA).mt940(4, 1000));

        assertBooks("206.40", "194.40", "150.00");
        assertSound();
    }

    @Test
    void balancesThatProveNothingLeaveTheSecondWaiting() {
        Transfers swept =
                Transfers.of(ANNA, Transfer.of(10, "-50.00", "KONSOLIDACJA").from("BANK"));
        receive(swept.mt940(1, 0), swept.mt940(2, 0));

        assertBooks("306.40", "194.40", "50.00", "50.00");
    }

    @Test
    void overlappingTablesOfABankCountOnce() {
        Transfer later = Transfer.of(11, "6.40", "FV/2026/1");
        receive(
                Order.AS_GIVEN,
                Transfers.of(JAN, ANNA).bankTable(),
                Transfers.of(later, ANNA, ANNA, JAN).bankTable());

        assertBooks("250.00", "144.40", "156.40");
    }

    @Test
    void aLikePaymentInAnotherReportOfTheDayIsNotDropped() {
        receive(
                Order.AS_GIVEN,
                Transfers.of(ANNA, JAN).elixir(),
                Transfers.of(ANNA, Transfer.of(10, "4.40", "FV/2026/2")).elixir());

        assertBooks("306.40", "140.00", "104.40", "50.00");
    }

    @ParameterizedTest
    @EnumSource
    void onePaymentIsTheOriginalOfOnlyOneRowOfAStatement(Order order) {
        receive(
                order,
                TABLE + "\nK1,2026-03-10,001,50,",
                Transfers.of(ANNA, ANNA, JAN).mt940(1, 1000));

        assertBooks("256.40", "144.40", "150.00", "50.00");
    }

    @ParameterizedTest
    @EnumSource
    void manyEqualPaymentsInThreeFormatsCountOnceEach(Order order) {
        Transfer one = Transfer.of(10, "1.00", "FV/2026/1");
        Transfers most = new Transfers(Collections.nCopies(100, one));
        receive(order, most.elixir(), new Transfers(Collections.nCopies(110, one)).mt940(1, 1000), most.bankTable());
        receive();

        assertThat(balances()).contains("001 246.40");
        assertThat(ledger("131")).isEqualTo("110.00");
        assertThat(utility.export("suspense").rows()).hasSize(200);
    }

    @Test
    void manyEqualPaymentsOfStrangersAreToldApartByTheirPayers() {
        List<Transfer> all = IntStream.range(0, 80)
                .mapToObj(i -> Transfer.of(10, "1.00", "za wode").from("NADAWCA" + i))
                .toList();
        List<Transfer> reworded = all.subList(20, 80).stream()
                .map(one -> Transfer.of(10, "1.00", "za wode i scieki").from("PAN " + one.payer()))
                .toList();
        receive(Order.AS_GIVEN, new Transfers(all.subList(0, 70)).elixir(), new Transfers(reworded).mt940(1, 1000));

        assertThat(ledger("131")).isEqualTo("80.00");
    }

    @Test
    void aPaymentThatNamesNobodyGivesWayToItsTwinThatDoes() {
        receive(
                Order.AS_GIVEN,
                Transfers.of(Transfer.of(10, "50.00", "woda").from("")).mt940(1, 1000),
                TABLE + "\nK1,2026-03-10,001,50,");

        assertBooks("306.40", "194.40", "50.00", "50.00");
        assertThat(utility.export("suspense").only("message")).contains("has payment K1");
        assertSound();
    }

    @Test
    void aClerkSaysThatItIsReal() {
        receive(Order.AS_GIVEN, Transfers.of(ANNA).elixir(), Transfers.of(ANNA).mt940(1, 1000));
        String id = waiting();

        on("2026-03-31", "payment confirm", "--id", id).succeeded();
        receive(Transfers.of(ANNA).mt940(7, 1000));

        assertBooks("256.40", "194.40", "100.00");
        assertThat(on("2026-03-31", "payment confirm", "--id", id).refusal()).contains("not waiting as a suspected");
        assertSound();
    }

    @Test
    void aClerkSaysThatItIsARepeatAndIsNotAskedAgain() {
        receive(Order.AS_GIVEN, Transfers.of(ANNA).elixir(), Transfers.of(ANNA).mt940(1, 1000));
        String id = waiting();

        on("2026-03-31", "payment dismiss", "--id", id).succeeded();
        receive(Transfers.of(ANNA, JAN).mt940(7, 1000));
        assertBooks("306.40", "144.40", "100.00");
        assertSound();

        on("2026-03-31", "payment restore", "--id", id).succeeded();
        assertBooks("306.40", "144.40", "150.00", "50.00");
        assertSound();
    }

    @Test
    void aSuspectIsBookedOnceItsOriginalIsWithdrawn() {
        receive(
                Order.AS_GIVEN,
                TABLE + "\nK1,2026-03-10,001,50,",
                Transfers.of(ANNA).mt940(1, 1000));

        receive(TABLE + "\nK1,,,,void");

        assertBooks("306.40", "194.40", "50.00");
        assertSound();
    }

    @ParameterizedTest
    @EnumSource
    void aReturnInTwoFilesSendsOnePaymentBack(Order order) {
        Transfer back = Transfer.of(12, "-50.00", "ZWROT FV/2026/1");
        receive(Transfers.of(ANNA, ANNA).mt940(1, 1000));

        receive(
                order,
                Transfers.of(back.as("INTRADAY-1"), FEE.as("INTRADAY-2")).camt052(1),
                Transfers.of(back.as("BOOKED-77"), FEE.as("BOOKED-78")).camt053(2, 1100));

        assertBooks("306.40", "194.40", "50.00", "-50.00");
        assertSound();
    }

    @Test
    void likeReturnsOnConsecutiveStatementsBothCount() {
        Transfers back = Transfers.of(Transfer.of(12, "-50.00", "ZWROT FV/2026/1"));
        receive(Transfers.of(ANNA, ANNA).mt940(1, 1000), back.mt940(2, 1100), back.mt940(3, 1050));

        assertBooks("356.40", "194.40", "0.00");
    }

    @Test
    void onceOneRowIsSettledAsTheRepeatTheOthersOfItsStatementAreMoneyOfTheirOwn() {
        receive(
                TABLE + "\nK1,2026-03-10,001,50,\nK2,2026-03-10,001,50,",
                Transfers.of(
                                Transfer.of(10, "50.00", "woda").from("EWA SOWA"),
                                Transfer.of(10, "50.00", "woda").from("ADAM LIS"),
                                Transfer.of(10, "50.00", "woda").from("OLGA GIL"))
                        .mt940(1, 1000));
        assertBooks("256.40", "194.40", "100.00", "50.00", "50.00", "50.00");

        for (int i = 0; i < 2; i++) {
            String id = utility.export("suspense").show("id").get(0);
            dated("2026-04-02", "payment dismiss", "--id", id, "--reason", "Noted by hand")
                    .succeeded();
        }

        assertBooks("256.40", "194.40", "150.00", "50.00");
        assertThat(utility.export("suspense").only("message")).doesNotContain("repeat");
        assertThat(utility.export("journal", "--month", "2026-04").show("entry"))
                .isEmpty();
        assertSound();
    }

    @Test
    void aPaymentThatIsUndoneAndComesAgainCountsOnceOnEveryDay() {
        receive(Transfers.of(ANNA).mt940(1, 1000));
        utility.at("2026-05-04T10:00:00Z").command("undo").succeeded();
        utility.write("input/bank/march.xml", Transfers.of(ANNA).camt053(1, 1000));
        dated("2026-05-04", "import").succeeded();

        assertThat(utility.export("balances", "--as-of", "2026-03-31").show("account", "balance"))
                .contains("001 306.40");
        assertSound();
    }

    @Test
    void aRowThatIsWithdrawnAndGivenAnewCountsOnceOnEveryDay() {
        receive(TABLE + "\nK1,2026-03-10,001,500,");
        utility.write("input/payments-mended.csv", TABLE, "K1,,,,void", "K2,2026-03-10,001,50,");
        dated("2026-05-04", "import").succeeded();

        assertThat(utility.export("balances", "--as-of", "2026-03-31").show("account", "balance"))
                .contains("001 306.40");
        assertSound();
    }
}
