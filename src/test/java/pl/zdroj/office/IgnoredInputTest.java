package pl.zdroj.office;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
    void aBilledChargeThatMovesIsPointedOut() {
        accounts(utility, "001", "002;services=none")
                .write("input/items.csv", "item,from,name,unit,price,vat", "seal,2026-01-01,Plomba,szt.,100,23")
                .write("input/charges.csv", "id,account,item,quantity,from", "Z1,001,seal,1,2026-01-10")
                .run("2026-03-02");

        utility.replace("input/charges.csv", "Z1,001", "Z1,002");

        assertThat(warningsOf("2026-03-03")).contains("Z1 has been invoiced to account 001");
    }

    @Test
    void aSubsidyForAColumnThatNobodyHasIsPointedOut() {
        accounts(utility, "001;large_family=yes")
                .write(
                        "tariffs/t/subsidies.csv",
                        "service,from,to,amount,only",
                        "water,2026-01-01,2026-12-31,1,large_famly=yes",
                        "sewage,2026-01-01,2026-12-31,1,large_family=yes");

        assertThat(warningsOf("2026-03-02"))
                .contains("column large_famly, and no account")
                .doesNotContain("column large_family");
    }

    @Test
    void twoEqualDebtsAndAStaleLegalisationDateArePointedOut() {
        utility.write("input/balances.csv", "account,date,amount", "001,2025-12-31,80", "001,2025-12-31,80")
                .write(
                        "input/meters.csv",
                        "meter,account,role,installed,legalisation_year,legalised_until",
                        "M1,001,main,2025-01-01,2025,2027-12-31");

        assertThat(warningsOf("2026-03-02")).contains("repeats line 2, and counts once", "its year gives 2030-12-31");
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
