package pl.zdroj.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.testing.Cases;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.PostgresSchema;
import pl.zdroj.testing.Utility;

class PostgresCheck {
    private PostgresSchema schema;

    @BeforeEach
    void makeSchema() throws SQLException {
        schema = new PostgresSchema();
    }

    @AfterEach
    void dropSchema() throws SQLException {
        schema.close();
    }

    static List<Path> cases() {
        return Stream.of("cases", "office-cases")
                .flatMap(folder -> FileNames.list(Path.of("../shared", folder)).stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theSharedCasesGiveTheSameResults(Path source, @TempDir Path folder) {
        Disk.copy(Path.of("../shared/tariffs"), folder.resolve("tariffs"));
        Disk.copy(source, folder);
        Cases.runAndCompare(schema.setUp(new Utility(folder)));
        assertThat(folder.resolve("data/db")).doesNotExist();
    }

    private static Utility demo(Path folder) {
        Utility utility = new Utility(folder).at("2026-11-23T12:00:00Z");
        utility.zdroj("init", folder.toString(), "--demo").succeeded();
        return utility.forReal().run("2026-11-16").replace("job.yaml", "input: input", "input: input/later");
    }

    /** Everything that a month brings, and what it leaves. */
    private static List<String> month(Utility utility) {
        utility.correct("2026-11-23", "--all")
                .command("payment assign", "--id", "K-003", "--account", "0108", "--reason", "Zero")
                .succeeded();
        utility.command("send").succeeded();
        utility.at("2027-01-15T12:00:00Z").command("run", "--dry-run").succeeded();
        Stream.of("run", "remind", "check", "status", "verify")
                .forEach(command -> assertThat(utility.command(command).status())
                        .as(command)
                        .isIn(0, command.equals("check") ? 3 : 0));
        return state(utility);
    }

    private static List<String> state(Utility utility) {
        return Stream.of("documents", "lines", "journal", "aging", "sales", "suspense", "outbox")
                .map(kind -> utility.command("export " + kind).succeeded().out())
                .toList();
    }

    @Test
    void dataMovedToTheServerGoesOnAsItWouldHaveAndComesBackThroughABackup(@TempDir Path here, @TempDir Path there) {
        List<String> embedded = month(demo(here));
        Utility utility = demo(there);
        byte[] plainJob = Disk.bytes(there.resolve("job.yaml"));
        assertThat(schema.setUp(utility).command("run").refusal()).contains("zdroj move");
        utility.command("move").succeeded();
        assertThat(month(utility)).isEqualTo(embedded);

        String backup = there.resolve("kopia.zip").toString();
        utility.command("backup", "--out", backup).succeeded();
        assertThat(utility.command("restore", backup, "--reason", "x").refusal())
                .contains("--replace");
        utility.command("restore", backup, "--replace", "--reason", "x").succeeded();
        assertThat(state(utility)).isEqualTo(embedded);
        assertThat(utility.write("job.yaml", plainJob).command("run").refusal()).contains("is on the server named");
        utility.command("restore", backup, "--reason", "x").succeeded();
        assertThat(state(utility.run("2027-01-15"))).isEqualTo(embedded);
    }

    @Test
    void aPaidReminderIsStoppedAndTheMonthReconciles(@TempDir Path folder) {
        Utility utility =
                schema.setUp(Utility.small(folder)).at("2026-04-10T12:00:00Z").run("2026-03-02");
        utility.command("remind").succeeded();
        utility.command("cash take", "--account", "001", "--amount", "356.40").succeeded();

        assertThat(utility.command("send").succeeded().out()).contains("FV/2026/1 has been paid");
        utility.command("reconcile", "--month", "2026-03").succeeded();
    }

    @Test
    void aSecondWriterIsRefusedWhileStatusStillAnswers(@TempDir Path folder) {
        Utility utility = schema.setUp(Utility.small(folder)).run("2026-03-02");
        try (Database held = Database.open(
                JobSettings.read(Path.of(utility.job()), language -> {}).home(Map.of()))) {
            assertThat(utility.command("run").refusal()).contains("Another Zdrój process");
            assertThat(utility.command("status").succeeded().out()).contains("finished");
        }
    }
}
