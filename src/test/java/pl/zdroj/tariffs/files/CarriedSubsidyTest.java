package pl.zdroj.tariffs.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Utility;

/** The gmina pays 1.00 zł a m³ of water until 14 February. A new tariff, at 6.00 zł, begins on the 1st. 1 m³ is drawn each day. */
class CarriedSubsidyTest {
    private static final String HEADER = "service,group,from,to,amount";

    private Utility utility;

    @BeforeEach
    void layOut(@TempDir Path folder) {
        utility = Utility.small(folder).at("2026-03-02T12:00:00Z").replace("input/readings.csv", "120", "159");
        successor("next", "2026-02-01");
        utility.write("tariffs/t/subsidies.csv", HEADER, "water,W,2025-01-01,2026-02-14,1.00");
    }

    private void successor(String name, String from) {
        Disk.copy(utility.folder.resolve("tariffs/t"), utility.folder.resolve("tariffs/" + name));
        utility.replace("tariffs/" + name + "/tariff.yaml", "2025-01-01", from)
                .replace("tariffs/" + name + "/prices.csv", "5.00", "6.00");
    }

    private List<String> water() {
        return utility.run("2026-03-02")
                .all("ledger-lines")
                .where("kind", "water")
                .show("quantity", "unit_price");
    }

    private void renameGroup() {
        utility.replace("tariffs/next/groups.csv", "W,", "W1,").replace("tariffs/next/prices.csv", "W,", "W1,");
    }

    @Test
    void itGoesOnUntilItsOwnLastDay() {
        assertThat(water()).containsExactly("31.000 4.00", "14.000 5.00", "14.000 6.00");
    }

    @Test
    void itPassesThroughSeveralTariffs() {
        successor("last", "2026-02-11");
        utility.delete("tariffs/last/subsidies.csv");

        assertThat(water()).containsExactly("31.000 4.00", "10.000 5.00", "4.000 5.00", "14.000 6.00");
    }

    @Test
    void aTableWithNoRowsEndsIt() {
        utility.write("tariffs/next/subsidies.csv", HEADER);

        assertThat(water()).containsExactly("31.000 4.00", "28.000 6.00");
    }

    @Test
    void aLostGroupStopsTheRunUntilTheNewTariffSaysWhoGetsIt() {
        renameGroup();
        utility.command("tariff accept", "--tariff", "next", "--reason", "x").succeeded();
        assertThat(utility.command("run").refusal()).contains("these groups are gone", ": W.");

        utility.write("tariffs/next/subsidies.csv", HEADER, "water,W1,2026-02-01,2026-02-14,1.00");

        assertThat(water()).containsExactly("31.000 4.00", "14.000 5.00", "14.000 6.00");
    }

    @Test
    void aSubsidyThatHasEndedAsksNothing() {
        renameGroup();
        utility.replace("tariffs/t/subsidies.csv", "2026-02-14", "2026-01-31");

        assertThat(water()).containsExactly("31.000 4.00", "28.000 6.00");
    }

    @Test
    void aCodeThatHasPassedToOtherCustomersIsAskedAbout() {
        utility.write("tariffs/t/groups.csv", "group,service,class", "W,water,household", "S,sewage,")
                .write("tariffs/next/groups.csv", "group,service,class", "W,water,business", "S,sewage,");

        assertThat(utility.zdroj(
                                "tariff",
                                "check",
                                utility.folder.resolve("tariffs/next").toString())
                        .out())
                .contains("are for other customers: W.");
    }

    @Test
    void billsThatLackedItAreCorrected() {
        utility.write("tariffs/next/subsidies.csv", HEADER).run("2026-03-02").delete("tariffs/next/subsidies.csv");

        assertThat(utility.command("run").succeeded().out()).contains("the subsidies of the tariff before it go on");
        assertThat(utility.correct("2026-03-02", "--all").last("ledger").only("net"))
                .isEqualTo("-14.00");
    }
}
