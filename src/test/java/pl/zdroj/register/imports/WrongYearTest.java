package pl.zdroj.register.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.receivables.payments.PaymentTest;
import pl.zdroj.testing.Utility;

/** A mistyped year is never billed, booked or passed over in silence. */
class WrongYearTest {
    private Utility utility;

    @BeforeEach
    void aSmallUtility(@TempDir Path folder) {
        utility = Utility.small(folder);
    }

    private String run() {
        return utility.command("run", "--date", "2026-03-20").succeeded().out();
    }

    @ParameterizedTest
    @CsvSource({
        "accounts, 2026-01-01, 2062-01-01, start",
        "meters, 2025-01-01, 2052-01-01, installed",
        "readings, 2026-02-28, 2062-02-28, date",
        "readings, 2026-02-28, 2016-02-28, date"
    })
    void aRowThatIsYearsOutIsRejectedAndHoldsItsAccount(String file, String right, String typed, String column) {
        utility.replace("input/" + file + ".csv", right, typed);

        assertThat(run()).contains("Rejected rows: 1");
        assertThat(utility.last("rejected").only("column")).isEqualTo(column);
        assertThat(utility.last("rejected").only("message")).contains(typed, "Check the year");
        assertThat(utility.holds()).containsExactly("001 bad_row");
    }

    @ParameterizedTest
    @CsvSource({
        "2027-02-28, far ahead",
        "2025-02-28, more than 100.000 on 2025-12-31",
        "2024-02-28, before meter M1 was installed"
    })
    void aReadingThatIsAYearOrTwoOutIsNamedInTheSummary(String typed, String why) {
        utility.replace("input/readings.csv", "2026-02-28", typed);

        assertThat(run()).contains("account 001: readings.csv, line 3, column date", why);
    }

    @Test
    void aReadingThatAPersonDatesInTheYearBeforeIsRefused() {
        utility.at("2026-03-20T10:00:00Z").run("2026-03-20");

        assertThat(utility.command(
                                "meter exchange",
                                "--meter",
                                "M1",
                                "--date",
                                "2025-03-19",
                                "--reading",
                                "125",
                                "--new",
                                "M2")
                        .refusal())
                .contains("125.000 on 2025-03-19", "Check the year");
    }

    @Test
    void oldReadingsThatFitAreHistory() {
        utility.replace("input/meters.csv", "2025", "2015")
                .append("input/readings.csv", "M1,2016-02-28,5", "M1,2025-02-28,80");

        assertThat(run()).contains("Invoices: 1").doesNotContain("Warnings", "Rejected");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2062-03-10", "2016-03-10"})
    void aPaymentThatIsYearsOutIsRejectedAndComesInOnceMended(String typed) {
        utility.write("input/payments.csv", PaymentTest.PAYMENTS, "K1," + typed + ",001,100");

        assertThat(run()).contains("Rejected rows: 1");
        assertThat(utility.export("journal").where("kind", "payment").rows()).isEmpty();
        utility.replace("input/payments.csv", typed, "2026-03-10").run("2026-03-21");
        assertThat(utility.export("balances").only("balance")).isEqualTo("256.40");
    }

    @Test
    void everyRunCountsThePaymentsThatWaitForTheirDate() {
        utility.write("input/payments.csv", PaymentTest.PAYMENTS, "K1,2026-10-03,001,100")
                .run("2026-03-19");

        assertThat(run()).contains("not booked yet: 1");
    }

    @Test
    void aFlatRateIsNotBilledTenYearsBack() {
        utility.replace("tariffs/t/tariff.yaml", "2025-01-01", "2015-01-01")
                .append("input/accounts.csv", Utility.account("002").replace("2026", "2016"))
                .write("input/unmetered.csv", "account,norm,units", "002,m3,5");

        run();
        assertThat(utility.holds()).containsExactly("002 bad_row");
        assertThat(utility.last("held").only("message")).contains("2016-01-01", "Check the year");
    }

    private Utility withAFlatRateFrom(String start) {
        return utility.append("input/accounts.csv", Utility.account("002").replace("2026-01-01", start))
                .write("input/unmetered.csv", "account,norm,units", "002,m3,5");
    }

    @Test
    void aStartAYearBeforeTheOthersIsHeldUntilTheAccountIsBilledByName() {
        withAFlatRateFrom("2025-01-01").run("2026-03-20").run("2026-03-21");
        assertThat(utility.holds()).containsExactly("002 bad_row");
        assertThat(utility.last("held").only("message")).contains("starts on 2025-01-01", "--account 002");
        assertThat(utility.all("ledger").show("account")).containsExactly("001");

        utility.command("run", "--account", "002", "--date", "2026-03-22").succeeded();
        assertThat(utility.last("ledger").show("net")).hasSize(7).containsOnly("180.00");
        assertThat(utility.holds()).isEmpty();
    }

    @Test
    void aNewCustomerWithLastYearsDateIsHeldUntilItIsMended() {
        utility.run("2026-03-02");
        withAFlatRateFrom("2026-01-01").run("2027-01-04");
        assertThat(utility.holds()).contains("002 bad_row");

        utility.replace(
                        "input/accounts.csv",
                        Utility.account("002"),
                        Utility.account("002").replace("2026", "2027"))
                .run("2027-03-01");
        assertThat(utility.all("ledger").where("account", "002").show("period_start", "net"))
                .containsExactly("2027-01-01 180.00");
    }

    @Test
    void aUtilityThatCatchesUpWithEverybodyIsNotAsked() {
        withAFlatRateFrom("2026-01-01").run("2027-07-01");

        assertThat(utility.all("ledger").where("account", "002").rows()).hasSize(9);
    }

    @Test
    void onceBillingIsUnderWayARowAYearAheadIsKeptOutUntilItIsConfirmed() {
        utility.at("2026-05-04T12:00:00Z")
                .run("2026-03-02")
                .append("input/readings.csv", "M1,2026-04-30,130")
                .write("input/unmetered.csv", "account,norm,units,from,status", "001,once,30,2027-04-10,")
                .run("2026-05-04");
        assertThat(utility.holds()).containsExactly("001 bad_row");
        assertThat(utility.last("rejected").only("message")).contains("2027-04-10 is far ahead");

        utility.replace("input/unmetered.csv", "10,", "10,confirmed").run("2026-05-04");
        assertThat(utility.water()).containsExactly("FV/2026/1 20.000", "FV/2026/2 10.000");
    }
}
