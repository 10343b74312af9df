package pl.zdroj.runs.changes.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.OpenConsole;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.testing.Utility;

/** FV/2026/1 is for 356.40 zł. */
class CancelledInvoicePagesTest {
    @AutoClose
    private OpenConsole console;

    private Visitor anna;

    @BeforeEach
    void serve(@TempDir Path folder) throws IOException {
        console = OpenConsole.on("2026-03-05", Utility.small(folder).run("2026-03-02"));
        anna = console.anna;
    }

    private void cancelAndDecideLater() {
        anna.post("holds/correct", "do", "cancel", "afterwards", "later", "number", "FV/2026/1", "reason", "Pomyłka");
        anna.settled();
    }

    @Test
    void aPeriodThatIsLeftUndecidedIsAmongTheTasks() {
        assertThat(anna.page("accounts/working?number=FV/2026/1").has("[name=afterwards]"))
                .isTrue();

        cancelAndDecideLater();

        assertThat(anna.page("").links()).contains("/holds/cancelled");
    }

    @Test
    void aPeriodIsGivenUpAfterAPreviewInTheClerksName() {
        cancelAndDecideLater();
        String preview = anna.post(
                        "holds/correct",
                        "do",
                        "give_up",
                        "number",
                        "FV/2026/1",
                        "reason",
                        "Awaria sieci",
                        "review",
                        "yes")
                .uri()
                .getPath()
                .substring(1);
        anna.settled();
        assertThat(anna.page(preview).text()).contains("356.40", "Give it up");

        anna.post(preview);
        anna.settled();

        assertThat(anna.page("").links()).doesNotContain("/holds/cancelled");
        assertThat(anna.page("holds/cancelled").text()).contains("FV/2026/1", "Awaria sieci");
        assertThat(console.utility.export("cancelled").show("who", "why")).containsExactly("anna Awaria sieci");
    }
}
