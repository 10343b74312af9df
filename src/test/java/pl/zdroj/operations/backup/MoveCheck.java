package pl.zdroj.operations.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.testing.Breakpoint;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.PostgresSchema;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Utility;

/** Whichever way a job's database setting changes, nobody is billed twice and no document is lost. */
class MoveCheck {
    private PostgresSchema server;
    private Utility utility;

    @BeforeEach
    void layOut(@TempDir Path folder) throws SQLException {
        server = new PostgresSchema();
        utility = Utility.small(folder).append("input/readings.csv", "M1,2026-04-30,130");
    }

    @AfterEach
    void dropSchema() throws SQLException {
        server.close();
    }

    private Utility on(PostgresSchema schema) {
        return schema.setUp(embedded());
    }

    private Utility embedded() {
        return utility.write("job.yaml", Utility.JOB);
    }

    private List<String> numbers() {
        return utility.export("documents").show("number");
    }

    private String backup() {
        String file = utility.folder.resolve("kopia.zip").toString();
        utility.command("backup", "--out", file).succeeded();
        return file;
    }

    private List<String> backups() {
        return Disk.files(utility.folder.resolve("data/backups")).stream()
                .map(file -> file.toString().replaceAll(".*_", ""))
                .toList();
    }

    @Test
    void aLostServerIsRecoveredWithNoBackup() throws SQLException {
        on(server).run("2026-03-02");
        try (PostgresSchema empty = new PostgresSchema()) {
            on(empty).command("recover").succeeded();

            utility.run("2026-05-04");
            assertThat(numbers()).containsExactly("FV/2026/1", "FV/2026/2");
        }
    }

    @Test
    void anEmptyDatabaseOfEitherKindIsNeverTakenForTheServerThatHadTheRuns() throws SQLException {
        on(server).run("2026-03-02");
        String backup = backup();
        assertThat(embedded().command("run").refusal()).contains("is on the server named");
        try (PostgresSchema empty = new PostgresSchema()) {
            assertThat(on(empty).command("run").refusal()).contains("would issue every invoice again");
            assertThat(empty.number("select count(*) from pg_tables where schemaname = current_schema()"))
                    .isZero();

            utility.command("restore", backup, "--reason", "A new server").succeeded();
            utility.run("2026-05-04");
            assertThat(numbers()).containsExactly("FV/2026/1", "FV/2026/2");
        }
    }

    @Test
    void aServerThatHasOnlyBeenLookedAtBindsNobody() {
        on(server).command("check").succeeded();
        embedded().run("2026-03-02");
        assertThat(numbers()).containsExactly("FV/2026/1");
    }

    @Test
    void dataThatHasComeBackFromTheServerIsNoLongerLookedForThere() {
        on(server).run("2026-03-02");
        String backup = backup();
        embedded().command("restore", backup, "--reason", "Going back").succeeded();

        utility.run("2026-05-04").delete("data/db").command("recover").succeeded();

        assertThat(numbers()).containsExactly("FV/2026/1", "FV/2026/2");
    }

    @Test
    void anOlderCopyOnTheServerIsReplacedOnlyOnRequestAndIsKept() {
        on(server).run("2026-03-02");
        String backup = backup();
        embedded().command("restore", backup, "--reason", "Going back").succeeded();
        utility.run("2026-05-04");

        assertThat(on(server).command("move").refusal()).contains("--replace").doesNotContain("delete");
        utility.command("move", "--replace").succeeded();

        assertThat(numbers()).containsExactly("FV/2026/1", "FV/2026/2");
        assertThat(backups()).containsExactlyInAnyOrder("before-move.zip", "replaced.zip");
        utility.command("verify").succeeded();
    }

    @Test
    void aMoveKilledOnceTheServerHasTheDataIsFinishedByTheSameCommand() {
        embedded().run("2026-03-02");
        Processes.startUntil(Breakpoint.moving(), "move", on(server).job()).kill();

        utility.command("move").succeeded();

        assertThat(numbers()).containsExactly("FV/2026/1");
    }

    @Test
    void aServerWithLaterDocumentsIsNeverReplaced() {
        on(server).run("2026-03-02");
        String backup = backup();
        utility.run("2026-05-04");
        assertThat(embedded()
                        .command("restore", backup, "--reason", "A mistake")
                        .status())
                .isEqualTo(3);

        assertThat(on(server).command("move", "--replace").refusal()).contains("holds documents");

        utility.delete("data/db");
        assertThat(numbers()).containsExactly("FV/2026/1", "FV/2026/2");
    }

    @Test
    void aServerThatHasSentWhatTheFolderWouldSendAgainIsNeverReplaced() {
        on(server).run("2026-03-02");
        String backup = backup();
        utility.command("send").succeeded();
        assertThat(embedded()
                        .command("restore", backup, "--reason", "A mistake")
                        .status())
                .isEqualTo(3);

        assertThat(on(server).command("move", "--replace").refusal()).contains("or deliveries that");
    }

    @Test
    void dataMovedBeforeItsFirstRunIsBilledEvenIfTheMoveLeftItsMark() {
        Database.open(DataLocation.embedded(utility.folder.resolve("data"))).close();
        on(server).command("move").succeeded();

        utility.write("data/moved.txt", "As earlier versions wrote it").run("2026-03-02");

        assertThat(numbers()).containsExactly("FV/2026/1");
    }
}
