package pl.zdroj.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.PostgresSchema;
import pl.zdroj.testing.Utility;

class MovedDataCheck {
    @Test
    void aConsoleLeftRunningThroughAMoveMakesNoEmptyDatabase(@TempDir Path folder) throws IOException, SQLException {
        Utility utility = Utility.small(folder).run("2026-03-02");
        try (PostgresSchema server = new PostgresSchema();
                WebConsole console = Visitor.consoleOf(utility, Clock.systemUTC())) {
            Visitor anna = new Visitor(console);
            anna.logIn("anna", Visitor.PASSWORD);

            server.setUp(utility).command("move").succeeded();

            assertThat(anna.get("runs").body()).contains("is on the server named");
            assertThat(folder.resolve("data/db")).doesNotExist();
            utility.command("verify").succeeded();
        }
    }
}
