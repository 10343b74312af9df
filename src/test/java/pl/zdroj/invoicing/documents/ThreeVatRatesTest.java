package pl.zdroj.invoicing.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.delivery.einvoice.Preflight;
import pl.zdroj.platform.values.Days;
import pl.zdroj.runs.jobs.ChargesTest;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

/** One invoice with water and rainwater at 8%, a rent and two seals at 23%, and a room that is exempt. */
class ThreeVatRatesTest {
    private static Utility utility;

    @BeforeAll
    static void bill(@TempDir Path folder) {
        utility = accounts(Utility.small(folder), "001;nip=2222222222;delivery=ksef")
                .append("job.yaml", "jpk: {tax_office: \"1471\", email: a@example.com}")
                .write("input/items.csv", ChargesTest.ITEMS)
                .write(
                        "input/charges.csv",
                        ChargesTest.CHARGES,
                        "1,001,rain,100,2026-02-01",
                        "2,001,rent,1,2025-06-01",
                        "3,001,seal,2,2026-02-10,,55,zlecenie 7",
                        "4,001,room,1,2026-03-01")
                .run("2026-03-02");
    }

    /** 100 × 2 × 28/59 = 94.915254 at 0.20, and 2/12 of 48. */
    @Test
    void recurringItemsAreChargedForTheirShareOfThePeriod() {
        assertThat(utility.all("ledger-lines").where("kind", "item").show("number", "group", "quantity", "net"))
                .containsExactly(
                        "FV/2026/1 rent 0.166667 8.00",
                        "FV/2026/1 rain 94.915254 18.98",
                        "FV/2026/1 seal 2.000000 110.00",
                        "FV/2026/1 room 1.000000 100.00");
    }

    @Test
    void vatIsTakenRateByRate() {
        assertThat(utility.export("vat").show("vat_rate", "net", "vat"))
                .containsExactly("23 118.00 27.14", "8 348.98 27.92", "zw 100.00 0.00");
    }

    @Test
    void eachItemReachesItsLedgerAccount() {
        assertThat(utility.export("journal").show("ledger_account", "credit")).contains("704 218.00", "705 18.98");
        utility.command("verify").succeeded();
    }

    @Test
    void itemsCountAsSales() {
        assertThat(utility.export("sales").where("kind", "item").sum("net")).isEqualByComparingTo("236.98");
    }

    @Test
    void thePdfShowsEachItemsWorking() {
        assertThat(Pdfs.text(utility.pdf("FV/2026/1")))
                .contains(
                        "100 m² × 2 mies. × 28 z 59 dni × 0,20 zł",
                        "2/12 roku",
                        "2 szt. 55,00 110,00 23%",
                        "zlecenie 7",
                        "na podstawie: art. 43 ust. 1 pkt 36");
    }

    @Test
    void theEInvoiceGivesTheGroundOfTheExemption() {
        byte[] xml = Disk.bytes(utility.runFolders().get(0).resolve("ksef/FV-2026-1_001.xml"));

        assertThat(new String(xml, UTF_8)).contains("<P_13_7>100.00<", "<P_19A>art. 43 ust. 1 pkt 36<", "<P_12>zw<");
        assertThat(Preflight.problems(xml, Days.NEVER, null)).isEmpty();
    }

    @Test
    void jpkHasEachRateInItsField() {
        assertThat(utility.command("export jpk", "--month", "2026-03").out())
                .contains("<K_10>100.00<", "<K_19>118.00<");
    }

    @Test
    void explainWorksTheItemsOut() {
        assertThat(utility.command("explain", "--number", "FV/2026/1").out())
                .contains("100 m² × 2 mo. × 28 of 59 days = 94.915254", "100.00 zł bears no VAT");
    }
}
