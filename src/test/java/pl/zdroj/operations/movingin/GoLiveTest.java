package pl.zdroj.operations.movingin;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

class GoLiveTest {
    private Utility utility;

    @BeforeEach
    void contractsOf2015(@TempDir Path folder) {
        utility = accounts(
                        Utility.small(folder).append("job.yaml", "go_live: 2026-09-01"),
                        "001;start=2015-01-01",
                        "FLAT;start=2015-03-01;cycle=3",
                        "GONE;start=2015-01-01;end=2026-05-31")
                .write("input/unmetered.csv", "account,norm,units", "FLAT,m3,2", "GONE,m3,2");
    }

    private Utility readings(String... rows) {
        return utility.write("input/readings.csv", ArrayUtils.addFirst(rows, Utility.READINGS));
    }

    @Test
    void noEarlierDayIsBilledAndAMeterOpensAtItsLatestReadingHoweverOld() {
        readings("M1,2025-12-31,100", "M1,2026-04-20,130", "M1,2026-10-31,170").run("2026-12-01");

        assertThat(utility.last("ledger").show("account", "period_start", "period_end"))
                .containsExactly("001 2026-09-01 2026-10-31", "FLAT 2026-09-01 2026-11-30");
        assertThat(utility.water()).containsExactly("FV/2026/1 40.000", "FV/2026/2 6.000");
        assertThat(utility.last("warnings").show("account")).allMatch(String::isEmpty);
    }

    @Test
    void anEarlierOneOffThatIsEnteredLaterHoldsItsAccountUntilItIsDatedAnew() {
        readings("M1,2026-08-31,100", "M1,2026-10-31,110")
                .run("2026-09-02")
                .write("input/items.csv", "item,from,name,unit,price,vat", "seal,2026-01-01,Plomba,szt.,60,23")
                .write("input/charges.csv", "id,account,item,quantity,from", "Z1,001,seal,1,2026-08-28")
                .run("2026-09-03");
        assertThat(utility.holds()).containsExactly("001 bad_row");
        assertThat(utility.run("2026-11-01").last("ledger").rows()).isEmpty();

        utility.replace("input/charges.csv", "08-28", "09-01").run("2026-11-02");
        assertThat(utility.last("ledger-lines").where("kind", "item").only("net"))
                .isEqualTo("60.00");
    }

    @Test
    void daysBeforeItHaveTheirOwnPrices() {
        // 62 days at 5.00 and 61 at 6.00, a m³ each.
        readings("M1,2026-06-30,100", "M1,2026-10-31,223")
                .append("tariffs/t/prices.csv", "W,water,21,6.00,10.00")
                .run("2026-11-01");

        assertThat(utility.last("ledger-lines").where("kind", "water").show("quantity", "unit_price"))
                .containsExactly("62.000 5.00", "61.000 6.00");
    }

    @Test
    void anEstimateThatWasTooHighIsGivenBack() {
        readings("M1,2026-08-31,560,szacunkowy", "M1,2026-10-31,540", "M1,2026-12-31,575")
                .run("2026-11-01");

        assertThat(Pdfs.text(utility.pdf("FV/2026/1")))
                .contains("ok. 560,000", "o 20,000 m³ mniej")
                .doesNotContain("liczydło");
        assertThat(utility.run("2027-01-01")
                        .all("ledger-lines")
                        .where("account", "001")
                        .where("unit", "m3")
                        .show("kind", "quantity"))
                .containsExactly("water 15.000", "sewage 15.000");
        utility.command("verify").succeeded();
    }

    @Test
    void soItIsWhenWeHaveEstimatedOnTopOfIt() {
        readings("M1,2025-12-31,400", "M1,2026-04-30,520", "M1,2026-08-31,560,estimated")
                .run("2026-11-15");
        utility.append("input/readings.csv", "M1,2026-12-31,540", "M1,2027-02-28,590")
                .run("2027-03-01");

        assertThat(utility.holds()).isEmpty();
        assertThat(utility.all("ledger-lines")
                        .where("account", "001")
                        .where("kind", "water")
                        .sum("quantity"))
                .isEqualByComparingTo("30");
    }

    @Test
    void movingTheDayAfterwardsChangesNoInvoice() {
        readings("M1,2026-06-30,100", "M1,2026-10-31,120")
                .run("2026-11-01")
                .replace("job.yaml", "go_live: 2026-09-01", "go_live: 2027-01-01");
        utility.replace("input/readings.csv", ",120", ",121").correct("2026-11-02", "--all");

        assertThat(utility.water()).containsExactly("FV/2026/1 20.000", "KOR/2026/1 1.000");
        assertThat(utility.last("warnings").show("message"))
                .anyMatch(warning -> warning.contains("no day before 2027-01-01"));
    }

    @Test
    void onlyPrincipalBearsInterestAndOnlyAfterWhatWasCharged() {
        accounts(utility, "001;start=2027-01-01", "FLAT;start=2027-01-01", "GONE;start=2027-01-01")
                .append("job.yaml", "dunning: {interest_minimum: 1}")
                .write("input/interest.csv", "kind,from,percent", "civil,2026-04-01,10")
                .write(
                        "input/salda.csv",
                        "konto;data;kwota;termin;dokument;rodzaj;odsetki naliczone do",
                        "001;31.08.2026;3650;15.05.2026;FW/1/2026;;31.08.2026",
                        "001;31.08.2026;108;15.05.2026;FW/1/2026;odsetki",
                        "001;31.08.2026;16;15.05.2026;;koszty")
                .run("2026-09-30")
                .command("interest", "--date", "2026-09-30")
                .succeeded();

        // 30 days at 1.00.
        assertThat(utility.last("letters").only("amount")).isEqualTo("30.00");
    }

    @ParameterizedTest
    @CsvSource({
        "FW/4102/2025, 001",
        "za fakt. fw 04102 2025, 001",
        "FW4102/2025r., 001",
        "FW/4102/20251, ''",
        "FW/41/2025, ''",
        "FW/4102/2025/3, ''",
        "saldo 2025, ''"
    })
    void aTransferThatNamesABalancesDocumentSettlesIt(String title, String account) {
        utility.write(
                        "input/balances.csv",
                        "account,date,amount,due,document",
                        "001,2026-08-31,50,2025-01-15,FW/7/2025",
                        "001,2026-08-31,70,2026-08-20,FW/4102/2025",
                        "FLAT,2026-08-31,9,,saldo 2025",
                        "GONE,2026-08-31,9,,saldo 2025")
                .write("input/payments.csv", "id,date,account,amount,title", "1,2026-09-02,,70," + title)
                .command("import", "--date", "2026-09-03")
                .succeeded();

        assertThat(utility.export("suspense").rows()).hasSize(account.isEmpty() ? 1 : 0);
        assertThat(utility.export("aging", "--as-of", "2026-09-03")
                        .where("account", "001")
                        .show("days_1_30", "days_over_365"))
                .containsExactly(account.isEmpty() ? "70.00 50.00" : "0.00 50.00");
    }
}
