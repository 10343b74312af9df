package pl.zdroj.office;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

class WaterNoticeTest {
    @TempDir
    Path folder;

    private static String text(Utility utility, String number) {
        return Pdfs.text(utility.pdf(number));
    }

    @Test
    void anInvoiceTellsThePriceOfWaterAloneAndTheYearsUse() {
        Utility utility = Utility.small(folder)
                .append("job.yaml", "water: {household_m3: 96, quality: example.com/woda}")
                .run("2026-03-02");
        assertThat(text(utility, "FV/2026/1"))
                .contains(
                        "Cena litra wody",
                        "0,54 gr",
                        "5,40 zł za m³",
                        "ścieki: 1,08 gr za litr, 10,80 zł za m³",
                        "20,0 m³, czyli około 124 m³ w skali roku",
                        "około 96 m³ rocznie",
                        "Jakość wody: example.com/woda")
                .doesNotContain("rok wcześniej");

        utility.append(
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
