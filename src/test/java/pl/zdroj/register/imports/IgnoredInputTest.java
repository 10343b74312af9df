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
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

/** Rows that can be read, but would do nothing or not what was meant. */
class IgnoredInputTest {
    private Utility utility;

    @BeforeEach
    void layOut(@TempDir Path folder) {
        utility = Utility.small(folder);
    }

    private String warningsOf(String date) {
        return String.join("\n", utility.run(date).last("warnings").show("message"));
    }

    @Test
    void aRebateOnADayWithoutThatServiceIsPointedOut() {
        accounts(utility, "001;services=water;end=2026-02-28")
                .write(
                        "input/unmetered.csv",
                        "account,norm,units,from,service",
                        "001,once,-3,2026-03-01,water",
                        "001,once,-4,2026-01-10,sewage",
                        "001,once,-5,2026-01-11,water");

        assertThat(warningsOf("2026-03-02"))
                .contains("-3 m³ of 2026-03-01 will be on no bill", "-4 m³ of 2026-01-10")
                .doesNotContain("-5");
        assertThat(utility.water()).containsExactly("FV/2026/1 15.000");
    }

    @Test
    void aBilledChargeThatMovesHoldsItsOldAccountUntilItIsCorrectedOff() {
        accounts(utility, "001", "002;services=none")
                .write("input/items.csv", "item,from,name,unit,price,vat", "seal,2026-01-01,Plomba,szt.,100,23")
                .write("input/charges.csv", "id,account,item,quantity,from", "Z1,001,seal,1,2026-01-10")
                .run("2026-03-02");

        utility.replace("input/charges.csv", "Z1,001", "Z1,002");

        assertThat(warningsOf("2026-03-03")).contains("Z1 has been invoiced to account 001");
        assertThat(utility.holds()).containsExactly("001 needs_correction");
        assertThat(utility.correct("2026-03-04", "--all")
                        .run("2026-05-04")
                        .all("ledger-lines")
                        .where("kind", "item")
                        .show("account", "net"))
                .containsExactly("001 100.00", "001 -100.00", "002 100.00");
    }

    @Test
    void aLaterRebateThatNoBillWouldHaveHoldsItsAccountUntilItIsDatedRight() {
        accounts(utility, "001;end=2026-02-28")
                .run("2026-01-02")
                .write("input/unmetered.csv", "account,norm,units,from,service", "001,once,-3,2026-03-01,water")
                .run("2026-03-02");
        assertThat(utility.holds()).containsExactly("001 bad_row");

        utility.replace("input/unmetered.csv", "03-01", "02-28").run("2026-03-03");
        assertThat(utility.water()).containsExactly("FV/2026/1 17.000");
    }

    @Test
    void aMeterForABuyerWithNoSupplyIsRejected() {
        accounts(utility, "001", "002;services=none")
                .run("2026-01-02")
                .append("input/meters.csv", "M2,002,main,2026-01-02")
                .run("2026-01-03");

        assertThat(utility.last("rejected").only("message")).contains("002 takes no service");
    }

    @Test
    void aSubsidyForAColumnThatNobodyHasStopsTheRunUntilItIsAccepted() {
        accounts(utility, "001;large_family=yes")
                .write(
                        "tariffs/t/subsidies.csv",
                        "service,from,to,amount,only",
                        "water,2026-01-01,2026-12-31,1,large_famly=yes",
                        "sewage,2026-01-01,2026-12-31,1,large_family=yes",
                        "sewage,2026-01-01,2026-12-31,1,business=yes");

        assertThat(utility.command("run", "--date", "2026-03-02").refusal())
                .contains("column large_famly, and no account")
                .doesNotContain("column large_family", "column business");
        utility.command("tariff accept", "--tariff", "t", "--reason", "Nikt").succeeded();
        assertThat(utility.run("2026-03-02").all("ledger").only("net")).isEqualTo("310.00");
    }

    @Test
    void twoEqualDebtsWaitUntilEachHasItsDocument() {
        utility.write("input/balances.csv", "account,date,amount", "001,2025-12-31,80", "001,2025-12-31,80")
                .run("2026-01-02")
                .run("2026-01-03");
        assertThat(utility.last("rejected").show("line")).containsExactly("2", "3");

        utility.write(
                        "input/balances.csv",
                        "account,date,amount,document",
                        "001,2025-12-31,80,A",
                        "001,2025-12-31,80,B")
                .run("2026-01-04");
        assertThat(utility.export("balances").only("balance")).isEqualTo("160.00");
    }

    @Test
    void aStaleLegalisationDateIsPointedOut() {
        utility.write(
                "input/meters.csv",
                "meter,account,role,installed,legalisation_year,legalised_until",
                "M1,001,main,2025-01-01,2025,2027-12-31");

        assertThat(warningsOf("2026-03-02")).contains("its year gives 2030-12-31");
    }

    @ParameterizedTest
    @CsvSource({"23, 2026-12-31, to", "zw, '', exemption"})
    void aChargeThatWouldBeInvoicedWronglyHoldsItsAccount(String vat, String to, String column) {
        utility.write("input/items.csv", "item,from,name,unit,price,vat", "rent,2026-01-01,Najem,szt.,100," + vat)
                .write("input/charges.csv", "id,account,item,quantity,from,to", "Z1,001,rent,1,2026-01-01," + to)
                .run("2026-03-02");

        assertThat(utility.last("rejected").only("column")).isEqualTo(column);
        assertThat(utility.holds()).containsExactly("001 bad_row");
    }

    @ParameterizedTest
    @CsvSource({"ned, 2026-01-31, true", "budynke, 001, true", "ned, abc, false", "emial, a@example.com, false"})
    void aValueUnderAMisspeltHeaderHoldsItsAccountIfItWouldChangeTheBill(String header, String value, boolean held) {
        accounts(utility, "001", "002;" + header + "=" + value)
                .write("input/unmetered.csv", "account,norm,units", "002,m3,2")
                .run("2026-03-02");

        assertThat(utility.holds()).isEqualTo(held ? List.of("002 bad_row") : List.of());
        assertThat(utility.all("ledger").show("account")).contains("001");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unmeterd.csv", "listopad.csv"})
    void aTableThatIsNotReadForItsNameHoldsItsAccountsUntilItIsRenamed(String name) {
        String[] draw = {"account,norm,units,from", "001,once,30,2026-01-10", "999,once,1,2026-01-10"};
        utility.write("input/" + name, draw).run("2026-03-02");
        assertThat(utility.holds()).containsExactly("001 bad_row");
        assertThat(utility.last("held").only("message")).contains(name, "\"unmetered\"");

        utility.delete("input/" + name).write("input/unmetered.csv", draw).run("2026-03-03");
        assertThat(utility.water()).containsExactly("FV/2026/1 50.000");
    }

    @Test
    void newReadingsUnderAnotherNameHoldTheirAccountButACopyDoesNot() {
        utility.write("input/kopia.csv", Utility.READINGS, "M1,2026-02-28,119")
                .write("input/old-readings.csv", Utility.READINGS, "M1,2026-02-27,119")
                .run("2026-03-02");
        assertThat(utility.water()).containsExactly("FV/2026/1 20.000");

        utility.write("input/trasa3.csv", Utility.READINGS, "M1,2026-04-30,130").run("2026-05-20");
        assertThat(utility.holds()).containsExactly("001 bad_row");
    }

    @Test
    void aSpreadsheetThatCannotBeReadStopsTheRunUntilItIsSavedAsCsv() {
        utility.write("input/odczyty-luty.xls", "x");
        assertThat(utility.command("run", "--date", "2026-03-02").refusal())
                .contains("odczyty-luty.xls", ".xlsx or CSV");

        utility.write("input/odczyty-luty.csv", Utility.READINGS, "M1,2026-01-31,110")
                .run("2026-03-02");
        assertThat(utility.water()).containsExactly("FV/2026/1 20.000");
    }

    @Test
    void anOwnNormIsPrintedByItsNameAndNamingItCorrectsNothing() {
        accounts(utility, "001", "002")
                .write("input/norms.csv", "norm,m3_per_month", "og1,2.50", "og2,3")
                .write("input/unmetered.csv", "account,norm,units", "002,og1,1")
                .run("2026-03-02")
                .write("input/norms.csv", "norma;m3 na miesiąc;nazwa", "og1;2,50;Ogródek działkowy", "og2;3;")
                .run("2026-05-01");

        assertThat(utility.last("ledger").show("number", "account", "net")).containsExactly("FV/2026/3 002 105.00");
        assertThat(Pdfs.text(utility.pdf("FV/2026/3")))
                .contains("Ogródek działkowy")
                .doesNotContain("og1");
        assertThat(utility.export("norms").show("norm", "m3_per_month", "name"))
                .containsExactly("og1 2.5 Ogródek działkowy", "og2 3 ");
    }

    @Test
    void anArchiveOfNoKindIsPointedOut() {
        utility.write("input/listopad.zip", "x");

        assertThat(warningsOf("2026-03-02")).contains("listopad.zip was not read");
    }

    @Test
    void aTableOfGrossPricesIsRefused() {
        utility.write(
                "tariffs/t/prices.csv",
                "Ceny brutto (z VAT 8%)",
                "grupa;usługa;od miesiąca;cena;opłata",
                "W;woda;1;5,40;10,80",
                "S;ścieki;1;10,80;21,60");

        assertThat(utility.command("run").refusal()).contains("line 1: The title says that these prices are gross");
    }

    @Test
    void aStreetWithItsNumberReplacesTheHouse() {
        accounts(utility, "001;street=ul. Łąkowa;house=1").run("2026-01-02");

        utility.command("customer edit", "--account", "001", "--set", "street=ul. Długa 7")
                .succeeded();

        assertThat(Pdfs.text(utility.run("2030-01-01").pdf("FV/2030/1")))
                .contains("ul. Długa 7")
                .doesNotContain("Długa 7 1");
    }

    @Test
    void aCorrectionLeavesAHoldThatOnlyBillingLooksInto() {
        utility.write("input/meters.csv", "meter,account,role,installed,share", "M1,001,main,2025-01-01,60")
                .run("2026-03-02");

        assertThat(utility.correct("2026-03-03", "--all").holds()).containsExactly("001 bad_row");
    }
}
