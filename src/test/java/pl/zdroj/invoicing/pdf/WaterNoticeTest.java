package pl.zdroj.invoicing.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

class WaterNoticeTest {
    @TempDir
    Path folder;

    private static String text(Utility utility, String number) {
        return Pdfs.text(utility.pdf(number));
    }

    private Utility billedOnce() {
        return Utility.small(folder)
                .append("job.yaml", "water: {household_m3: 96, quality: example.com/woda}")
                .run("2026-03-02");
    }

    @Test
    void waterAloneIsPricedByTheLitre() {
        assertThat(text(billedOnce(), "FV/2026/1"))
                .contains("Cena litra wody", "0,54 gr", "5,40 zł za m³", "ścieki: 1,08 gr za litr, 10,80 zł za m³");
    }

    @Test
    void aFirstPeriodIsScaledToAYearBesideTheAverageHouseholds() {
        assertThat(text(billedOnce(), "FV/2026/1"))
                .contains("20,0 m³, czyli około 124 m³ w skali roku", "około 96 m³ rocznie")
                .doesNotContain("rok wcześniej");
    }

    @Test
    void theInvoiceSaysWhereToReadOfTheWatersQuality() {
        assertThat(text(billedOnce(), "FV/2026/1")).contains("Jakość wody: example.com/woda");
    }

    @Test
    void aWholeYearIsComparedStillOnOnePage() {
        Utility utility = billedOnce()
                .append(
                        "input/readings.csv",
                        "M1,2026-04-30,140",
                        "M1,2026-06-30,160",
                        "M1,2026-08-31,180",
                        "M1,2026-10-31,200",
                        "M1,2026-12-31,220",
                        "M1,2027-02-28,245")
                .run("2027-03-02");

        assertThat(text(utility, "FV/2027/6")).contains("Roczne zużycie (01.03.2026", "125,0 m³", "o 25% większe");
        assertThat(Pdfs.pages(utility.pdf("FV/2027/6"))).isEqualTo(1);
    }

    @Test
    void aCollectiveInvoiceTellsThemForEachAddress() {
        Utility utility = accounts(Utility.small(folder), "001", "002;payer=001")
                .append("input/meters.csv", "M2,002,main,2025-01-01")
                .append("input/readings.csv", "M2,2025-12-31,0", "M2,2026-02-28,59")
                .run("2026-03-02");

        assertThat(text(utility, "FV/2026/1"))
                .contains(
                        "Cena wody: 0,54 gr za litr, 5,40 zł za m³",
                        "20,0 m³, czyli około 124 m³",
                        "59,0 m³, czyli około 365 m³");
    }

    @Test
    void anInternalNoteTellsThemWithoutVat() {
        Utility utility = accounts(Utility.small(folder), "001;internal=yes").run("2026-03-02");

        assertThat(text(utility, "NK/2026/1"))
                .contains("0,50 gr", "5,00 zł za m³, bez VAT", "około 124 m³")
                .doesNotContain("brutto");
    }

    @Test
    void aCorrectionTellsThemAsTheyStandAfterIt() {
        Utility utility = Utility.small(folder)
                .run("2026-03-02")
                .replace("input/readings.csv", "120", "159")
                .correct("2026-03-03", "--all");

        assertThat(text(utility, "KOR/2026/1")).contains("Cena wody: 0,54 gr za litr", "59,0 m³, czyli około 365 m³");
    }

    @Test
    void aForecastIsNotPassedOffAsUse() {
        Utility utility = accounts(Utility.small(folder), "001;read_every=6;forecast=10")
                .write("input/readings.csv", Utility.READINGS, "M1,2025-12-31,100")
                .run("2026-03-02");

        assertThat(text(utility, "FV/2026/1")).contains("0,54 gr", "20,0 m³", "ilości szacowane lub prognozowane");
    }

    @Test
    void theXmlForKsefTellsThemToo() {
        accounts(Utility.small(folder), "001;class=business;nip=9999746502;delivery=ksef")
                .run("2026-03-02");

        assertThat(Disk.files(folder.resolve("output")))
                .filteredOn(file -> file.toString().endsWith(".xml"))
                .map(Disk::text)
                .singleElement(STRING)
                .contains("Cena wody: 0,54 gr za litr", "w skali roku");
    }

    @Test
    void aNormIsNamedInWordsWithTheServicesThatAreBilled() {
        Utility utility = accounts(Utility.small(folder), "001", "002;services=water")
                .write("input/unmetered.csv", "account,norm,units", "002,4.2-cow,3")
                .run("2026-03-02");

        assertThat(text(utility, "FV/2026/2"))
                .contains("Ryczałt (woda) według normy „krowa mleczna w małym gospodarstwie”: 2,1 m³ miesięcznie × 3")
                .doesNotContain("4.2-cow");
    }

    @Test
    void thePolishWorkingNamesNoCode() {
        Utility utility = Utility.small(folder)
                .write("input/items.csv", "item,from,name,unit,price,vat", "seal,2026-01-01,Plombowanie,szt.,60,23")
                .write("input/charges.csv", "id,account,item,quantity,from", "Z1,001,seal,1,2026-02-03")
                .write("tariffs/t/surcharges.csv", "indicator,name,max,charge,rate", "bod5,BZT5,600,per_kg,26")
                .write("input/samples.csv", "account,date,indicator,value", "001,2026-01-10,bod5,700")
                .run("2026-03-02");
        utility.environment.put("LANG", "pl_PL.UTF-8");

        assertThat(utility.command("explain", "--number", "FV/2026/1")
                        .succeeded()
                        .out())
                .contains("Plombowanie, opłata nr Z1", "BZT5", "taryfy „Taryfa”")
                .doesNotContain("seal", "bod5", "(t)");
    }

    @Test
    void aRunsMessageIsOnItsInvoicesAlone() {
        Utility utility = Utility.small(folder).append("job.yaml", "note: Stała uwaga.");
        assertThat(utility.command("run", "--date", "2026-03-02", "--message", "x".repeat(251))
                        .refusal())
                .contains("250");
        utility.command("run", "--date", "2026-03-02", "--message", "5 marca płuczemy sieć.")
                .succeeded();
        utility.append("input/readings.csv", "M1,2026-04-30,140").run("2026-05-04");

        assertThat(text(utility, "FV/2026/1")).contains("Stała uwaga. 5 marca płuczemy sieć.");
        assertThat(text(utility, "FV/2026/2")).contains("Stała uwaga.").doesNotContain("płuczemy");
        utility.command("verify").succeeded();
    }
}
