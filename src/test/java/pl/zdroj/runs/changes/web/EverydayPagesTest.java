package pl.zdroj.runs.changes.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.OpenConsole;
import pl.zdroj.testing.Utility;

/** Account 001 is billed to the end of February, when its meter M1 showed 120. */
class EverydayPagesTest {
    private Utility utility;

    @AutoClose
    private OpenConsole console;

    @BeforeEach
    void serve(@TempDir Path folder) throws IOException {
        utility = Utility.small(folder).run("2026-03-02");
        console = OpenConsole.on("2026-03-20", utility);
    }

    @Test
    void anExchangeEndsOneMeterAndBeginsAnother() {
        console.anna.post(
                "accounts/exchange",
                "meter",
                "M1",
                "cell.exchanged",
                "2026-03-15",
                "cell.last_value",
                "125",
                "cell.meter",
                "M2",
                "cell.first_value",
                "0");

        assertThat(utility.export("meters").show("meter")).containsExactly("M1", "M2");
        assertThat(utility.export("meters").where("meter", "M1").only("removed"))
                .isEqualTo("2026-03-15");
    }

    @Test
    void aSaleGivesTheBuyerAnAccountFromTheNextDay() {
        console.anna.post(
                "accounts/sale",
                "id",
                "001",
                "cell.sold",
                "2026-03-15",
                "cell.reading M1",
                "125",
                "cell.account",
                "002",
                "cell.name",
                "Ewa Lis");

        assertThat(utility.export("accounts").where("account", "002").only("start"))
                .isEqualTo("2026-03-16");
    }
}
