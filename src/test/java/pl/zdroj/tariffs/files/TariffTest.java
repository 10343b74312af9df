package pl.zdroj.tariffs.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Utility;

/** Tariffs that are written otherwise than the bundled ones. */
class TariffTest {
    private Utility utility;

    @BeforeEach
    void aSmallUtility(@TempDir Path folder) {
        utility = Utility.small(folder);
    }

    private List<String> billed(String kind) {
        return utility.run("2026-03-02")
                .last("ledger-lines")
                .where("kind", kind)
                .show("group", "net");
    }

    @Test
    void aGrossPriceIsNeverTakenForTheNetOne() {
        utility.write(
                "tariffs/t/prices.csv",
                "grupa;usługa;od miesiąca;Cena (zł brutto);Cena (zł netto);Opłata [zł]",
                "W;woda;1;5,40;5,00;10",
                "S;ścieki;1;10,80;10,00;20");

        assertThat(billed("water")).containsExactly("W 100.00");
    }

    @Test
    void aCriterionMatchesWhicheverWayEitherFileSpellsIt() {
        utility.write(
                        "tariffs/t/groups.csv",
                        "grupa;usługa;Q3;miejscowość;obszar",
                        "W;woda",
                        "W2;woda;2,5;Studnia;town",
                        "S;ścieki")
                .append("tariffs/t/prices.csv", "W2,water,1,6.00,10.00")
                .write(
                        "input/accounts.csv",
                        Utility.ACCOUNTS + ",q3",
                        Utility.account("001").replace("Przykładowo", "Studnia") + ",,,,,,2.5");

        assertThat(billed("water")).containsExactly("W2 120.00");
    }

    @Test
    void theMeterFeeIsTheBestMatchUnderEitherService() {
        utility.write(
                        "tariffs/t/groups.csv",
                        "group,service,class,basis",
                        "W,water",
                        "S,sewage",
                        "ANY,water,,deduction",
                        "HOME,sewage,household,deduction")
                .append("tariffs/t/prices.csv", "ANY,water,1,0,4.00", "HOME,sewage,1,0,3.00")
                .append("input/meters.csv", "G1,001,deduction,2025-01-01")
                .append("input/readings.csv", "G1,2025-12-31,0", "G1,2026-02-28,1");

        assertThat(billed("meter_fee")).containsExactly("HOME 3.00");
    }

    @Test
    void aSetIsTheSameInAnyCaseAndNoRateNeedsNoCharge() {
        utility.append("tariffs/t/tariff.yaml", "highest_only: [II]")
                .write(
                        "tariffs/t/surcharges.csv",
                        "indicator,set,max,charge,rate",
                        "cod,II,100,per_m3,1",
                        "bod5,ii,100,per_m3,2",
                        "zinc,II,5,,")
                .write(
                        "input/samples.csv",
                        "account,date,indicator,value",
                        "001,2025-12-31,cod,200",
                        "001,2025-12-31,bod5,200",
                        "001,2025-12-31,zinc,9");

        assertThat(billed("surcharge")).containsExactly("bod5 40.00");
    }

    @Test
    void aTableThatIsNotReadStopsTheRun() {
        utility.write("tariffs/t/subsidies (1).csv", "service,from,to,amount")
                .write("tariffs/t/surcharges.ods", "x")
                .write("tariffs/t/decision.txt", "x")
                .write("tariffs/t/prices.pdf", "x");

        assertThat(utility.command("run", "--date", "2026-03-02").refusal().lines())
                .filteredOn(message -> message.contains("was not read"))
                .hasSize(2)
                .anyMatch(message -> message.startsWith("t/subsidies (1).csv was not read"))
                .anyMatch(message -> message.startsWith("t/surcharges.ods was not read"));
    }
}
