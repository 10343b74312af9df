package pl.zdroj.runs.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

/** Fees are 10.00 and 20.00 a period, so the water fee's net shows a period's share at a glance. */
class ReadingToReadingTest {
    private Utility utility;

    @BeforeEach
    void anAccountThatStartsOn15August(@TempDir Path folder) {
        utility = accounts(Utility.small(folder), "001;start=2026-08-15;billing=reading;route=3")
                .write("input/readings.csv", Utility.READINGS, "M1,2026-08-14,1244", "M1,2026-10-12,1304");
    }

    private List<String> fees() {
        return utility.all("ledger-lines").where("kind", "water_fee").show("from", "to", "quantity", "net");
    }

    @Test
    void aVisitNearTheAimEndsThePeriodThatDayWithOneWholeFee() {
        assertThat(utility.run("2026-10-11").all("ledger").rows()).isEmpty();
        assertThat(utility.run("2026-10-12").water()).containsExactly("FV/2026/1 60.000");
        assertThat(fees()).containsExactly("2026-08-15 2026-10-12 1.000000 10.00");
        assertThat(utility.command("explain", "--account", "001").out())
                .contains("waits for a reading near 2026-12-14", "one whole fee");
    }

    @Test
    void aVisitFarFromTheAimCountsItsMonths() {
        utility.replace("input/readings.csv", "10-12", "09-29").run("2026-09-30");

        assertThat(fees()).containsExactly("2026-08-15 2026-09-29 0.750000 7.50");
        assertThat(Pdfs.text(utility.pdf("FV/2026/1")))
                .contains("1 mies. i 15 dn.", "(1 + 15/30) mies. ÷ 2 mies. × 10,00 zł");
    }

    @Test
    void anAccountPastItsAimIsCountedButNotHeld() {
        String summary = utility.replace("input/readings.csv", "M1,2026-10-12,1304", "")
                .command("run", "--date", "2026-10-20")
                .succeeded()
                .out();

        assertThat(summary).contains("past their aim, still waiting for a reading: 1");
        assertThat(utility.holds()).isEmpty();
        assertThat(Disk.text(utility.runFolders().get(0).resolve("report.html"))
                        .replaceAll("<[^>]+>|\\s+", " ")
                        .replaceAll(" +", " "))
                .contains("Earliest aim 3 1 0 1 1 0 2026-10-14");
    }

    @Test
    void theJobSetsTheDefaultAndAChangeOfItIsActedOnAtOnce() {
        accounts(utility, "001;start=2026-08-15")
                .append("input/readings.csv", "M1,2026-09-30,1290")
                .run("2026-09-20");
        utility.append("job.yaml", "billing: od odczytu do odczytu").run("2026-09-30");

        assertThat(utility.all("ledger").show("period_end")).containsExactly("2026-09-30");
    }

    @Test
    void aChangeOfCycleAppliesFromTheNextPeriodAndCorrectsNothing() {
        accounts(utility.run("2026-10-12"), "001;start=2026-08-15;billing=reading;cycle=1")
                .append("input/readings.csv", "M1,2026-11-16,1334")
                .run("2026-11-16");

        assertThat(fees())
                .containsExactly("2026-08-15 2026-10-12 1.000000 10.00", "2026-10-13 2026-11-16 1.000000 10.00");
        assertThat(utility.command("explain", "--account", "001").out()).contains("near 2026-12-14");
    }

    @Test
    void aChangeToTheCalendarBillsTheRestOfItsPeriod() {
        accounts(utility.run("2026-10-12"), "001;start=2026-08-15;billing=calendar")
                .append("input/readings.csv", "M1,2026-11-30,1350")
                .run("2026-12-01");

        // 49 of the 61 days of October and November.
        assertThat(fees()).endsWith("2026-10-13 2026-11-30 0.803279 8.03");
        assertThat(Pdfs.text(utility.pdf("FV/2026/2")))
                .contains("49 z 61 dni 10,00/okres 8,03")
                .doesNotContain("0,803279");
    }

    @Test
    void aMovedEndCutsThePeriodAndItsFee() {
        accounts(utility.run("2026-10-12"), "001;start=2026-08-15;billing=reading;end=2026-09-29")
                .append("input/readings.csv", "M1,2026-09-29,1294")
                .correct("2026-10-13", "--all");

        assertThat(utility.last("ledger-lines").show("kind", "net"))
                .containsExactly("water -50.00", "water_fee -2.50", "sewage -100.00", "sewage_fee -5.00");
    }

    @Test
    void checkNamesAMeterThatReportsDaily() {
        utility.append(
                "input/readings.csv",
                IntStream.rangeClosed(13, 18)
                        .mapToObj(day -> "M1,2026-10-" + day + ",13" + day)
                        .toArray(String[]::new));

        assertThat(utility.command("check").out()).contains("Meter M1 reports daily");
    }

    @Test
    void aForecastIsBilledAtOnceAndSettledByTheNextReading() {
        accounts(utility, "001;read_every=4;forecast=8")
                .write("input/readings.csv", Utility.READINGS, "M1,2025-12-31,100")
                .run("2026-03-01");
        utility.append("input/readings.csv", "M1,2026-04-30,141").run("2026-05-01");

        assertThat(utility.water()).containsExactly("FV/2026/1 16.000", "FV/2026/2 25.000");
        assertThat(Pdfs.text(utility.pdf("FV/2026/1")))
                .contains("prognoza 16,000", "uzgodnionego zużycia miesięcznego");
    }

    @Test
    void readEveryMustFitTheCycleAndIsNotForABuilding() {
        accounts(utility, "001;read_every=3", "B;read_every=6", "F;building=B").run("2026-03-01");

        assertThat(utility.last("rejected").show("line", "column")).containsExactly("2 read_every", "3 read_every");
    }
}
