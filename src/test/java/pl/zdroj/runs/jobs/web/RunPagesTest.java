package pl.zdroj.runs.jobs.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.OpenConsole;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.testing.Html;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

/** Account 001 is billed 356.40 zł for 20 m³ in January and February. */
class RunPagesTest {
    private Utility utility;
    private Visitor anna;

    @AutoClose
    private OpenConsole console;

    @BeforeEach
    void layOut(@TempDir Path folder) {
        utility = Utility.small(folder);
    }

    private void serve(String day) throws IOException {
        console = OpenConsole.on(day, utility);
        anna = console.anna;
    }

    /** A price has lost its decimal comma. Returns the runs' page. */
    private Html startARunWithAWildTotal() throws IOException {
        utility.run("2026-03-02")
                .append("tariffs/t/prices.csv", "W,water,15,520,10.00")
                .append("input/readings.csv", "M1,2026-04-30,140");
        serve("2026-05-04");
        anna.post("runs", "do", "start", "date", "2026-05-04", "message", "Płuczemy sieć.");
        return Html.of(anna.settled());
    }

    private void acceptTheTotal() {
        anna.post("runs", "do", "accept", "date", "2026-05-04", "total", "10630.00");
        anna.settled();
    }

    @Test
    void aRunStoppedForItsTotalIssuesNothing() throws IOException {
        assertThat(startARunWithAWildTotal().text())
                .contains("Stopped:", "520", "The last run issued nothing")
                .doesNotContain("Finished:");

        assertThat(anna.page("").text()).contains("A stopped run");
        assertThat(utility.export("documents").show("number")).containsExactly("FV/2026/1");
    }

    @Test
    void anAcceptedTotalIsIssuedWithTheStoppedRunsMessage() throws IOException {
        startARunWithAWildTotal();

        acceptTheTotal();

        assertThat(utility.export("documents").show("gross")).containsExactly("356.40", "11480.40");
        assertThat(Pdfs.text(utility.pdf("FV/2026/2"))).contains("Płuczemy sieć.");
    }

    @Test
    void onceAcceptedAStoppedRunIsOnlyHistory() throws IOException {
        startARunWithAWildTotal();

        acceptTheTotal();

        assertThat(anna.page("runs/one?id=2").text()).contains("stopped").doesNotContain("finished");
        assertThat(anna.page("").text()).doesNotContain("A stopped run");
    }

    @Test
    void samplesAreNoLongerPromisedOnceTheJobIsNoRehearsal() throws IOException {
        utility.append("job.yaml", "rehearsal: true");
        serve("2026-03-02");
        assertThat(anna.page("").text()).contains("marked as samples");

        utility.replace("job.yaml", "rehearsal: true", "");

        assertThat(anna.page("runs").text()).contains("Invoices…").doesNotContain("marked as samples");
    }

    @Test
    void aPreviewIsCarriedOutOnceHoweverOftenItIsConfirmed() throws IOException {
        utility.run("2026-03-02");
        serve("2026-03-02");
        String preview = anna.post(
                        "holds/correct", "review", "yes", "do", "reissue", "number", "FV/2026/1", "reason", "NIP")
                .uri()
                .getPath()
                .substring(1);
        anna.settled();

        IntStream.range(0, 3).forEach(click -> anna.post(preview));
        anna.settled();
        anna.post(preview);

        assertThat(utility.export("documents").show("number")).containsExactly("FV/2026/1", "KOR/2026/1", "FV/2026/2");
    }

    @Test
    void aPreviewedUploadIsNoFinishedImport() throws IOException {
        utility.run("2026-03-02");
        serve("2026-05-04");

        assertThat(anna.upload("readings-april.csv", true, "meter,date,value", "M1,2026-04-30,140"))
                .contains("Only a preview, nothing was stored")
                .doesNotContain("Finished:", "Import of 2026-05-04");
    }
}
