package pl.zdroj.runs.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** What becomes of a cancelled invoice's period. FV/2026/1 is for 20 m³ at 15.00 zł and 30.00 zł of fees: 356.40 zł with VAT. */
class CancellationTest {
    private static final String QUESTION =
            "20.000 m³ of water, 20.000 m³ of sewage, 356.40 zł gross. Is this to be billed again";

    @TempDir
    Path folder;

    private Utility utility;

    @BeforeEach
    void begin() {
        utility = Utility.small(folder);
    }

    private Result correct(String date, String... options) {
        return utility.command(
                "correct", ArrayUtils.addAll(options, "--number", "FV/2026/1", "--reason", "Pomyłka", "--date", date));
    }

    private void billAndCancel() {
        utility.run("2026-03-02");
        correct("2026-03-03", "--cancel").succeeded();
    }

    private List<String> amounts() {
        return utility.export("documents").show("gross");
    }

    @Test
    void aPlainCancellationAsksAndEveryRunRepeatsTheQuestion() {
        utility.run("2026-03-02");

        assertThat(correct("2026-03-03", "--cancel").succeeded().out())
                .containsOnlyOnce(QUESTION)
                .contains("--bill-again");
        assertThat(utility.run("2026-03-04").run("2026-03-05").last("warnings").only("message"))
                .contains(QUESTION);
        assertThat(utility.command("status").out()).contains(QUESTION);
        assertThat(utility.export("cancelled").show("number", "water_m3", "gross"))
                .containsExactly("FV/2026/1 20.000 356.40");
    }

    @Test
    void billingAgainGoesByTodaysDataAndEndsTheQuestion() {
        billAndCancel();
        utility.replace("input/readings.csv", "2026-02-28,120", "2026-02-28,118");

        correct("2026-03-04", "--bill-again").succeeded();

        utility.append("input/readings.csv", "M1,2026-04-30,138").run("2026-05-04");
        assertThat(amounts()).containsExactly("356.40", "-356.40", "324.00", "356.40");
        assertThat(utility.last("warnings").rows()).isEmpty();
        assertThat(utility.export("cancelled").rows()).isEmpty();
        utility.command("verify").succeeded();
    }

    @Test
    void aPeriodIsBilledAgainOnlyOnce() {
        utility.run("2026-03-02");
        correct("2026-03-03", "--cancel", "--bill-again").succeeded();

        assertThat(correct("2026-03-04", "--bill-again").refusal()).contains("already been replaced");
        assertThat(amounts()).containsExactly("356.40", "-356.40", "356.40");
    }

    @Test
    void aLaterInvoiceThatTheMendedReadingContradictsGetsItsOwnCorrection() {
        utility.run("2026-03-02")
                .append("input/readings.csv", "M1,2026-04-30,140")
                .run("2026-05-04");
        utility.replace("input/readings.csv", "2026-02-28,120", "2026-02-28,118");

        correct("2026-05-05", "--bill-again").succeeded();

        assertThat(utility.run("2026-05-06").holds()).containsExactly("001 needs_correction");
        utility.correct("2026-05-07", "--all");
        assertThat(amounts()).containsExactly("356.40", "356.40", "-356.40", "324.00", "32.40");
    }

    @Test
    void aCancelledEstimateIsBilledAgainByTheReadingThatHasCome() {
        utility.run("2026-03-02")
                .append("input/readings.csv", "M1,2026-04-30,140")
                .run("2026-05-04")
                .run("2026-07-20");
        utility.correct("2026-07-21", "--number", "FV/2026/3", "--cancel")
                .append("input/readings.csv", "M1,2026-06-30,150");

        utility.correct("2026-07-22", "--number", "FV/2026/3", "--bill-again");

        utility.append("input/readings.csv", "M1,2026-08-31,170").run("2026-09-02");
        assertThat(amounts()).endsWith("194.40", "356.40").hasSize(6);
        assertThat(utility.correct("2026-09-03", "--all").last("ledger").rows()).isEmpty();
    }

    @Test
    void dataThatWouldHoldTheAccountLeavesTheQuestionOpen() {
        billAndCancel();
        utility.replace("input/readings.csv", "2026-02-28,120", "2026-02-28,12000")
                .run("2026-03-04");

        assertThat(correct("2026-03-05", "--bill-again").out())
                .contains("was not billed again", "Is this to be billed again");
        assertThat(amounts()).containsExactly("356.40", "-356.40");
    }

    @Test
    void nobodyElseIsBilledAgainWhileAnotherNameOnTheAccountIsUnexplained() {
        billAndCancel();
        utility.replace("input/accounts.csv", "Anna Wróbel", "Piotr Nowak");

        assertThat(correct("2026-03-05", "--bill-again").out()).contains("was not billed again");
        assertThat(amounts()).containsExactly("356.40", "-356.40");
    }

    @Test
    void whatIsGivenUpIsListedAndNoLongerAskedAbout() {
        billAndCancel();

        correct("2026-03-04", "--give-up").succeeded();

        assertThat(utility.run("2026-03-05").last("warnings").rows()).isEmpty();
        assertThat(utility.export("cancelled").show("gross", "given_up", "why"))
                .containsExactly("356.40 2026-03-04 Pomyłka");
        assertThat(correct("2026-03-06", "--give-up").refusal()).contains("already been given up");
    }

    @Test
    void aReissueAnswersTheQuestionToo() {
        billAndCancel();

        correct("2026-03-04", "--reissue").succeeded();

        assertThat(utility.export("cancelled").rows()).isEmpty();
    }

    private void addFlatOrMember(String link) {
        accounts(utility, "001", "002;name=Jan Kos;" + link)
                .append("input/meters.csv", "M2,002,main,2025-01-01")
                .append("input/readings.csv", "M2,2025-12-31,0", "M2,2026-02-28,10");
    }

    @Test
    void aPayersInvoiceIsBilledAgainWhole() {
        addFlatOrMember("payer=001");
        billAndCancel();
        assertThat(utility.export("cancelled").show("water_m3", "gross")).containsExactly("30.000 550.80");
        utility.replace("input/readings.csv", "M2,2026-02-28,10", "M2,2026-02-28,12");

        correct("2026-03-04", "--bill-again").succeeded();

        assertThat(amounts()).containsExactly("550.80", "-550.80", "583.20");
    }

    @Test
    void aFlatBilledAgainForOtherWaterHasItsBuildingCorrected() {
        addFlatOrMember("building=001");
        utility.run("2026-03-02").replace("input/readings.csv", "M2,2026-02-28,10", "M2,2026-02-28,12");

        utility.correct("2026-03-03", "--number", "FV/2026/2", "--bill-again");

        assertThat(utility.run("2026-03-04").holds()).containsExactly("001 needs_correction");
    }
}
