package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.BankFiles;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Utility;

/** How payments from files are booked, and moved by hand. */
public class PaymentTest extends TwoInvoices {

    @Test
    void overlappingFilesCountAPaymentOnceAndTwoRealOnesTwice() {
        String paid = "10|50.00||~20FV/2026/2";
        utility.write("input/bank/day.sta", BankFiles.mt940(paid, paid))
                .write("input/payments.csv", PAYMENTS, "K1,2026-03-09,0002,4.40")
                .run("2026-03-11")
                .write("input/bank/month.sta", BankFiles.mt940(paid, paid, "12|6.40||~20FV/2026/2"))
                .write(
                        "input/payments-2.csv",
                        PAYMENTS,
                        "K1,2026-03-09,0002,4.40",
                        "K2,2026-03-09,0002,4.40",
                        "K3,2026-04-09,0002,1")
                .run("2026-03-31");
        assertThat(balances()).containsExactly("0002 185.60", "001 250.00");
        assertThat(balances("--as-of", "2026-03-09")).containsExactly("0002 185.60", "001 356.40");
    }

    private void getK1AgainFromTheBankAndChangedInItsFile() {
        utility.prepare(() -> utility.write("input/payments.csv", PAYMENTS, "K1,2026-03-10,001,50")
                .run("2026-03-11")
                .write("input/bank/day.sta", BankFiles.mt940("10|50.00||~20FV/2026/2"))
                .write("input/payments.csv", PAYMENTS, "K1,2026-03-12,001,70")
                .run("2026-03-12"));
    }

    @Test
    void theSamePaymentInAnotherFormatWaits() {
        getK1AgainFromTheBankAndChangedInItsFile();

        assertThat(utility.last("suspense").only("message")).contains("payment K1", "same day");
        assertThat(balances()).contains("001 306.40");
    }

    @Test
    void aReusedIdIsRejectedWithoutAHold() {
        getK1AgainFromTheBankAndChangedInItsFile();

        assertThat(utility.last("rejected").only("message")).contains("stored as 50.00");
        assertThat(utility.holds()).isEmpty();
    }

    @Test
    void dismissingOneAndVoidingTheOtherLeavesNothingInTheBank() {
        getK1AgainFromTheBankAndChangedInItsFile();

        byHand("payment dismiss", "--id", utility.last("suspense").only("id")).succeeded();
        utility.write("input/payments.csv", PAYMENTS, "K1,,,,,void").run("2026-03-31");

        Csv bank = utility.export("journal").where("role", "bank");
        assertThat(bank.sum("debit")).isEqualTo(bank.sum("credit"));
        assertThat(balances()).contains("001 356.40");
    }

    @Test
    void aStatementThatDoesNotBalanceIsRefusedAndStaysReported() {
        utility.write(
                        "input/bank/a.sta",
                        BankFiles.mt940("10|50.00||~20FV/2026/2").replace("1050,00", "1051,00"))
                .run("2026-03-11")
                .run("2026-03-12");
        assertThat(utility.last("rejected").show("file", "line", "message"))
                .singleElement()
                .asString()
                .startsWith("bank/a.sta 7")
                .contains("a difference of 1.00 zł");
        assertThat(balances()).contains("001 356.40");
    }

    @Test
    void anAssignmentCanBeReversedAndIsLogged() {
        utility.write("input/payments.csv", PAYMENTS, "K1,2026-03-10,2,100").run("2026-03-11");
        assertThat(utility.command("payment suspense").out()).contains("K1 · 2026-03-10 · 100.00", "leading zeros");
        byHand("payment assign", "--id", "K1", "--account", "001").succeeded();
        assertThat(byHand("payment assign", "--id", "K1", "--account", "0002").refusal())
                .contains("unassign it first");
        byHand("payment unassign", "--id", "K1").succeeded();
        byHand("payment assign", "--id", "K1", "--account", "0002").succeeded();
        assertThat(balances()).containsExactly("0002 94.40", "001 356.40");
        assertThat(utility.export("acts").show("what", "subject", "why"))
                .containsExactly(
                        "payment assign K1 001 Telefon",
                        "payment unassign K1 001 Telefon",
                        "payment assign K1 0002 Telefon");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1001.0", "1 001", "\"1001,00\""})
    void anAccountSavedAsANumberIsStillThatAccountAndThatPayment(String saved) {
        utility.append("input/accounts.csv", Utility.account("1001"))
                .write("input/payments.csv", PAYMENTS, "K1,2026-03-10," + saved + ",10")
                .run("2026-03-11")
                .write("input/payments.csv", PAYMENTS, "K1,2026-03-10,1001,10")
                .run("2026-03-12");

        assertThat(balances()).contains("1001 -10.00");
        assertThat(utility.last("rejected").rows()).isEmpty();
    }

    @Test
    void aWithdrawnPaymentComesBackWithItsRowButADismissedOneDoesNot() {
        utility.write("input/payments.csv", PAYMENTS, "K1,2026-03-10,001,50", "K2,2026-03-10,,7")
                .run("2026-03-11");
        utility.command("payment dismiss", "--id", "K2", "--reason", "Withdrawn in its file.", "--date", "2026-03-11")
                .succeeded();

        utility.write("input/payments.csv", PAYMENTS, "K1,,,,,void")
                .run("2026-03-12")
                .write("input/payments.csv", PAYMENTS, "K1,2026-03-10,001,50", "K2,2026-03-10,,7,odbiorca 001")
                .run("2026-03-13");

        assertThat(balances()).contains("001 306.40");
    }
}
