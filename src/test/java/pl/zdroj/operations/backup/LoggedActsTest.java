package pl.zdroj.operations.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Utility;

/** Acts that change nothing but the log are recovered like any other. */
class LoggedActsTest {
    private Utility utility;

    @BeforeEach
    void bill(@TempDir Path folder) {
        utility = Utility.small(folder).run("2026-03-02");
    }

    private List<String> recoveredLog() {
        utility.delete("data").command("recover").succeeded();
        return utility.export("acts").show("what");
    }

    private void atTheConsole(Consumer<Visitor> work) throws IOException {
        try (WebConsole console = Visitor.consoleOf(utility, Clock.systemUTC())) {
            Visitor anna = new Visitor(console);
            anna.logIn("anna", Visitor.PASSWORD);
            work.accept(anna);
        }
    }

    @Test
    void aDisclosureOfPersonalDataIsRecovered() {
        utility.command(
                        "customer data",
                        "--account",
                        "001",
                        "--out",
                        utility.folder.resolve("001.zip").toString())
                .succeeded();

        assertThat(recoveredLog()).containsExactly("personal data", "recover");
    }

    @Test
    void aRepairAndAnEarlierRecoveryAreRecovered() {
        Disk.delete(utility.pdf("FV/2026/1"));
        utility.command("verify", "--repair").succeeded();
        recoveredLog();

        assertThat(recoveredLog()).containsExactly("repair", "recover", "recover");
    }

    @Test
    void aRestoreIsLoggedAfterTheActsThatItHadLostEvenIfAPreviewLeftAGapBeforeThem() throws IOException {
        String backup = utility.folder.resolve("kopia.zip").toString();
        utility.command("backup", "--out", backup).succeeded();
        atTheConsole(anna -> {
            anna.post("accounts/entry", "do", "write_off", "id", "001", "amount", "1", "review", "yes");
            anna.post("finance/backup");
        });
        utility.command("restore", backup, "--replace", "--reason", "Awaria").succeeded();
        utility.command("recover").succeeded();

        assertThat(recoveredLog()).containsExactly("backup", "restore", "recover", "recover");
    }
}
