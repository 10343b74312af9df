package pl.zdroj.register.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.receivables.payments.PaymentTest;
import pl.zdroj.testing.Utility;

/** Slips that would have the same water billed, or the same money booked, a second time. */
class CountedTwiceTest {
    private static final String UNMETERED = "account,norm,units,from,status";
    private static final String BALANCES = "account,date,amount,document,status";

    private Utility utility;

    @BeforeEach
    void aSmallUtility(@TempDir Path folder) {
        utility = Utility.small(folder);
    }

    private String balance() {
        return utility.export("balances").where("account", "001").only("balance");
    }

    @Test
    void aMeterOnTwoAccountsHoldsBothFromThatPeriodUntilTheOldOwnerHasAnEnd() {
        utility.append("input/accounts.csv", Utility.account("002").replace("2026-01-01", "2026-03-01"))
                .append("input/meters.csv", "M1,002,main,2026-02-28")
                .append("input/readings.csv", "M1,2026-04-30,129")
                .run("2026-05-04");

        assertThat(utility.water()).containsExactly("FV/2026/1 20.000");
        assertThat(utility.holds()).containsExactly("001 bad_row", "002 bad_row");
        assertThat(utility.last("held").show("message").get(0))
                .contains("From 2026-03-01 meter M1 is also on account 002");

        utility.replace("input/accounts.csv", "2026-01-01", "2026-01-01,2026-02-28")
                .run("2026-05-05");
        assertThat(utility.holds()).isEmpty();
        assertThat(utility.last("ledger-lines").where("kind", "water").show("account", "quantity"))
                .containsExactly("002 9.000");
    }

    @ParameterizedTest
    @CsvSource({"'', true", "2062-01-31, true", "2026-01-31, false"})
    void aReplacedMeterMustBeRemovedByThen(String removed, boolean held) {
        utility.write(
                        "input/meters.csv",
                        Utility.METERS + ",replaces",
                        "M1,001,main,2025-01-01," + removed,
                        "M2,001,main,2026-01-31,,M1")
                .append("input/readings.csv", "M1,2026-01-31,110", "M2,2026-01-31,0", "M2,2026-02-28,10")
                .run("2026-03-02");

        assertThat(utility.holds()).isEqualTo(held ? List.of("001 bad_row") : List.of());
        assertThat(utility.water()).isEqualTo(held ? List.of() : List.of("FV/2026/1 20.000"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0081|81|100", "81|0081|100", "0081|81.0|100", "1081|1 081|100", "81.0|81|100", "0081|81|110"})
    void aPaymentWhoseIdWasRewrittenIsBookedOnce(String id, String rewritten, String amount) {
        utility.write("input/payments.csv", PaymentTest.PAYMENTS, id + ",2026-01-10,001,100")
                .run("2026-01-11")
                .write("input/payments.csv", PaymentTest.PAYMENTS, rewritten + ",2026-01-10,001," + amount)
                .run("2026-01-12");

        assertThat(balance()).isEqualTo("-100.00");
        assertThat(utility.last("rejected").only("message")).contains("looks like " + id);
    }

    @Test
    void aCopyInTheSameImportCountsOnceButOtherPaymentsWithLikeIdsAllCount() {
        utility.write(
                        "input/payments.csv",
                        PaymentTest.PAYMENTS,
                        "0081,2026-01-10,001,100",
                        "007,2026-01-10,001,1",
                        "09,2026-01-10,001,10")
                .write(
                        "input/payments-copy.csv",
                        PaymentTest.PAYMENTS,
                        "81,2026-01-10,001,100",
                        "7,2026-01-11,001,2",
                        "9,2026-01-10,001,10,,confirmed")
                .run("2026-01-12");

        assertThat(balance()).isEqualTo("-123.00");
        assertThat(utility.last("rejected").show("file", "line")).containsExactly("payments-copy.csv 2");
    }

    @ParameterizedTest
    @CsvSource({
        "00871, 871, balances.csv",
        "00871, 871, balances-copy.csv",
        "12/2025, gru.25, balances.csv",
        "'', F/1, balances.csv"
    })
    void aBalanceWhoseDocumentWasRewrittenIsBookedOnce(String document, String rewritten, String file) {
        utility.write("input/balances.csv", BALANCES, "001,2025-12-31,50," + document)
                .run("2026-01-11")
                .write("input/" + file, BALANCES, "001,2025-12-31,50," + rewritten)
                .run("2026-01-12");
        assertThat(balance()).isEqualTo("50.00");
        assertThat(utility.last("rejected").only("column")).isEqualTo("document");

        utility.write("input/balances-void.csv", BALANCES, "001,,," + document + ",void")
                .run("2026-01-13");
        assertThat(balance()).isEqualTo("50.00");
        assertThat(utility.last("rejected").rows()).isEmpty();
    }

    @Test
    void aDrawWhoseDateWasMendedInPlaceHoldsItsAccountUntilTheOldRowIsWithdrawn() {
        utility.write("input/unmetered.csv", UNMETERED, "001,once,30,2026-01-10")
                .run("2026-01-20")
                .write("input/unmetered.csv", UNMETERED, "001,once,30,2026-01-12")
                .run("2026-03-02")
                .run("2026-03-03");
        assertThat(utility.holds()).containsExactly("001 bad_row");
        assertThat(utility.last("rejected").only("message")).contains("once 2026-01-10 both", "status void");

        utility.append("input/unmetered.csv", "001,once,,2026-01-10,void").run("2026-03-04");
        assertThat(utility.water()).containsExactly("FV/2026/1 50.000");
    }

    @ParameterizedTest
    @CsvSource({"unmetered-2.csv, ''", "unmetered.csv, confirmed"})
    void aSecondDrawCountsFromAnotherFileOrWhenConfirmed(String file, String status) {
        utility.write("input/unmetered.csv", UNMETERED, "001,once,30,2026-01-10")
                .run("2026-01-20")
                .write("input/" + file, UNMETERED, "001,once,30,2026-01-12," + status)
                .run("2026-03-02");

        assertThat(utility.water()).containsExactly("FV/2026/1 80.000");
        assertThat(utility.last("warnings").rows()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"30, 1", "12, 0"})
    void aDrawSoonAfterTheBilledOneIsAskedAboutIfItIsAsLarge(String units, int rejected) {
        utility.write("input/unmetered.csv", UNMETERED, "001,once,30,2026-02-25")
                .run("2026-03-02")
                .write("input/unmetered.csv", UNMETERED, "001,once," + units + ",2026-03-05")
                .run("2026-03-06");

        assertThat(utility.last("rejected").rows()).hasSize(rejected);
    }

    @ParameterizedTest
    @CsvSource({"1.2-tank, true", "m3, true", "4.2-cow, false"})
    void aNormThatTakesAnothersPlaceIsAskedAboutWhateverItsUnits(String norm, boolean held) {
        utility.append("input/accounts.csv", Utility.account("002"))
                .write("input/unmetered.csv", UNMETERED, "002,1.1,3")
                .run("2026-01-20")
                .write("input/unmetered.csv", UNMETERED, "002," + norm + ",4")
                .run("2026-03-02");

        assertThat(utility.holds()).isEqualTo(held ? List.of("002 bad_row") : List.of());
    }

    /** It draws 2 m³ a month, of the 10 that the building's meter shows. */
    private Utility withAFlat(String cells) {
        return accounts(utility, "001", "F;" + cells).write("input/unmetered.csv", UNMETERED, "F,m3,2");
    }

    @Test
    void aFlatOfAnUnknownBuildingIsHeldUntilThatIsMended() {
        withAFlat("building=O01").run("2026-03-02");
        assertThat(utility.holds()).containsExactly("F bad_row");
        assertThat(utility.last("held").only("message")).contains("building O01 is not an account");

        withAFlat("building=001").run("2026-03-03").correct("2026-03-04", "--all");
        assertThat(utility.all("ledger-lines").where("kind", "water").show("account", "quantity"))
                .containsExactly("001 20.000", "F 4.000", "001 -4.000");
    }

    @Test
    void aFlatIsBilledWhileItsBuildingsRowIsRejected() {
        accounts(utility, "001;cycle=5", "F;building=001")
                .write("input/unmetered.csv", UNMETERED, "F,m3,2")
                .run("2026-03-02");

        assertThat(utility.holds()).containsExactly("001 bad_row");
        assertThat(utility.water()).containsExactly("FV/2026/1 4.000");
    }

    @Test
    void aBuildingIsHeldWhileAFlatIsBilledLessOftenButNotMoreOften() {
        withAFlat("building=001;cycle=3").run("2026-03-02");
        assertThat(utility.holds()).containsExactly("001 bad_row");
        assertThat(utility.last("held").only("message")).contains("Flat F has a cycle of 3 months");

        withAFlat("building=001;cycle=1").run("2026-03-03");
        assertThat(utility.last("ledger-lines").where("kind", "water").show("account", "quantity"))
                .containsExactly("001 16.000", "F 2.000", "F 2.000");
    }

    @Test
    void aNormOrAMeterMendedInPlaceIsNotBilledBesideItsOldSelf() {
        utility.append("input/accounts.csv", Utility.account("002"))
                .write("input/unmetered.csv", UNMETERED, "002,1.1,3")
                .run("2026-01-20")
                .write("input/unmetered.csv", UNMETERED, "002,1.2,3")
                .replace("input/meters.csv", "M1", "M7")
                .replace("input/readings.csv", "M1", "M7")
                .run("2026-03-02");

        assertThat(utility.holds()).containsExactly("001 bad_row", "002 bad_row");
        assertThat(utility.last("rejected").show("file", "column"))
                .containsExactly("meters.csv meter", "unmetered.csv norm");
    }
}
