package pl.zdroj.runs.changes.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.OpenConsole;
import pl.zdroj.testing.Html;
import pl.zdroj.testing.Utility;

/** The file's reading of February lost a digit, which holds account 001. */
class HoldRemedyTest {
    @AutoClose
    private OpenConsole console;

    @BeforeEach
    void serve(@TempDir Path folder) throws IOException {
        console = OpenConsole.on(
                "2026-03-02",
                Utility.small(folder)
                        .replace("input/accounts.csv", "Anna Wróbel", "<b>Żaneta</b> Wróbel")
                        .replace("input/readings.csv", "120", "20")
                        .run("2026-03-02"));
    }

    private Html enterReading(String reason) {
        return console.anna.submit(
                "holds/reading",
                "id",
                "001",
                "meter",
                "M1",
                "date",
                "2026-02-28",
                "value",
                "120,5",
                "status",
                "ok",
                "do",
                "enter",
                "reason",
                reason);
    }

    @Test
    void aRemedyWithNoReasonLeavesTheHold() {
        assertThat(enterReading("").alert()).contains("reason");
        assertThat(console.anna.page("holds").text()).contains("<b>Żaneta</b>");
    }

    @Test
    void aRemedyEndsTheHoldInItsAuthorsName() {
        assertThat(enterReading("Zgubiona jedynka").text()).contains("nothing holds");
        assertThat(console.anna.page("log").document().select("tr").eachText())
                .anySatisfy(row -> assertThat(row).contains("anna", "Zgubiona jedynka"));
    }

    @Test
    void aRemedyOutlivesAChangeToTheFile() {
        enterReading("Zgubiona jedynka");

        console.utility.append("input/readings.csv", "M1,2025-10-31,90").run("2026-03-02");

        assertThat(console.utility.water()).containsExactly("FV/2026/1 20.500");
    }
}
