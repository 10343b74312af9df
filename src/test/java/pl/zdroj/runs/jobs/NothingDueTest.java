package pl.zdroj.runs.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Utility;

/** Runs for which no file has changed. */
class NothingDueTest {
    private Utility utility;

    @BeforeEach
    void billOnce(@TempDir Path folder) {
        utility = Utility.small(folder)
                .append("input/readings.csv", "M9,2026-02-28,5", "M1,2026-04-30,150")
                .write("input/payments.csv", "id,date,account,amount", "P1,2026-03-10,001,100.00")
                .run("2026-03-02");
    }

    @Test
    void itStillListsTheRejectedRowsAndWritesItsReport() {
        utility.run("2026-03-03");

        assertThat(utility.last("rejected").show("file", "line")).containsExactly("readings.csv 4");
        assertThat(utility.last("ledger").rows()).isEmpty();
        assertThat(utility.folder.resolve("output/2026-03-03/report.html")).isNotEmptyFile();
        utility.command("verify").succeeded();
    }

    @Test
    void aPaymentOrAPeriodWhoseDayHasComeIsStillSeenTo() {
        assertThat(utility.run("2026-03-09").export("balances").only("balance")).isEqualTo("356.40");
        assertThat(utility.run("2026-03-10").export("balances").only("balance")).isEqualTo("256.40");
        assertThat(utility.run("2026-05-04").water()).containsExactly("FV/2026/1 20.000", "FV/2026/2 30.000");
    }

    @Test
    void anAccountThatAChangedTariffWakesIsLookedAtThatNight() {
        utility.replace("tariffs/t/prices.csv", "5.00", "5.10").run("2026-03-03");

        assertThat(utility.last("held").only("account")).isEqualTo("001");
    }

    @Test
    void oneThatCannotWriteFailsAndIsFinishedByTheNext() {
        utility.write("output/2026-03-03/.partial", "in the way");
        assertThat(utility.command("run", "--date", "2026-03-03").status()).isEqualTo(1);

        utility.delete("output/2026-03-03/.partial").command("restart").succeeded();

        assertThat(utility.last("rejected").show("file", "line")).containsExactly("readings.csv 4");
    }
}
