package pl.zdroj.operations.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.DataLock;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.SavedTable;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Tables;
import pl.zdroj.testing.Utility;

/** Account 001 has been billed FV/2026/1, and then something happens to the data folder or the job. */
class LostDataTest {
    private Utility utility;

    @BeforeEach
    void bill(@TempDir Path folder) {
        utility = Utility.small(folder).run("2026-03-02");
    }

    @Test
    void withItsDataDeletedAJobIsRefusedUntilTheOutputFolderHasGivenItBack() {
        utility.append("input/readings.csv", "M1,2026-04-30,130").run("2026-05-04");
        Map<String, List<String>> lost = Tables.of(utility);

        assertThat(utility.delete("data").command("run", "--date", "2026-05-05").refusal())
                .contains("sealed at FV/2026/2", "zdroj recover");
        assertThat(utility.folder.resolve("data")).doesNotExist();
        assertThat(utility.command("run", "--dry-run").out()).contains("the database lacks");
        utility.command("recover").succeeded();

        assertThat(Tables.of(utility)).isEqualTo(lost);
    }

    @Test
    void aRunsWarningsComeBackWithIt() {
        utility.write("input/readings-odd.csv", "meter,date,value,remark", "M1,2026-04-30,130,x")
                .run("2026-05-04");
        List<String> lost = Tables.of(utility).get("warning");

        utility.delete("data").command("recover").succeeded();
        utility.write("input/readings-later.csv", "meter,date,value,other", "M1,2026-06-30,140,x")
                .run("2026-07-02");

        assertThat(Tables.of(utility).get("warning")).containsAll(lost).hasSizeGreaterThan(lost.size());
        assertThat(lost).isNotEmpty();
    }

    @Test
    void runFoldersThatWereArchivedStillCount() {
        assertThat(utility.delete("data")
                        .delete("output/2026-03-02")
                        .command("run")
                        .refusal())
                .contains("has FV/2026/1");
    }

    @Test
    void thePdfsOfAnInterruptedRunCountAndACopyOfARunFolderDoesNot() {
        Disk.copy(utility.folder.resolve("output/2026-03-02"), utility.folder.resolve("output/2026-03-02 - kopia"));
        utility.run("2026-03-03").write("output/2026-03-04/paper/FV-2026-2_002.pdf", "%PDF");

        assertThat(utility.command("run").refusal())
                .contains("2026-03-04 has the PDFs of an unfinished run")
                .doesNotContain("kopia");
    }

    @Test
    void aSecondJobCannotShareTheOutputFolderOrTakeItsBooks(@TempDir Path folder) {
        Utility second = Utility.small(folder)
                .replace("input/readings.csv", "120", "121")
                .run("2026-03-02")
                .append("job.yaml", "output: " + utility.folder.resolve("output"));
        utility.command("send").succeeded();
        Map<String, String> before = Disk.fingerprint(utility.folder.resolve("output"));

        assertThat(second.command("send").refusal()).contains("sealed at FV/2026/1", "output folder of its own");
        assertThat(second.command("recover").refusal()).contains("The database has FV/2026/1", "Nothing was changed");
        assertThat(Disk.fingerprint(utility.folder.resolve("output"))).isEqualTo(before);
    }

    @Test
    void anOutputFolderIsWrittenByOneJobAtATime() throws IOException {
        try (DataLock other =
                DataLock.on(utility.folder.resolve("output/recovery"), ".lock").orElseThrow()) {
            assertThat(utility.command("run").refusal())
                    .as("while " + other + " is held")
                    .contains("Another job is writing");
        }
    }

    @Test
    void aNewOutputFolderBeginsWithTheWholeBooks() {
        utility.delete("output")
                .run("2026-03-03")
                .delete("data")
                .command("recover")
                .succeeded();

        assertThat(utility.export("documents").only("number")).isEqualTo("FV/2026/1");
    }

    @ParameterizedTest
    @CsvSource({
        "zdroj.data, -1",
        "zdroj.script, -1",
        "zdroj.properties, -1",
        "zdroj.data, 0",
        "zdroj.data, 100",
        "zdroj.script, 300"
    })
    void aDatabaseFileThatIsMissingOrCutShortAdvisesARestore(String name, int bytesLeft) {
        Path file = utility.folder.resolve("data/db/" + name);
        if (bytesLeft < 0) {
            Disk.delete(file);
        } else {
            Disk.write(file, Arrays.copyOf(Disk.bytes(file), bytesLeft));
        }

        for (String command : List.of("check", "run", "status")) {
            assertThat(utility.command(command).refusal()).contains(file.getParent() + " is damaged", "zdroj restore");
        }
    }

    @Test
    void aBackupWithTheJobSetsUpANewMachineAndOverwritesNothing(@TempDir Path folder) {
        String backup = utility.folder.resolve("kopia.zip").toString();
        utility.environment.put("ZDROJ_PASSWORD", "a long enough password");
        utility.write("art/logo.png", Disk.bytes(Path.of("input/logo.png")))
                .append("job.yaml", "  logo: art/logo.png")
                .command("user", "anna")
                .succeeded();
        utility.command("backup", "--with-job", "--out", backup).succeeded();

        Utility elsewhere = new Utility(folder).write("tariffs/t/groups.csv", "newer");
        assertThat(elsewhere
                        .command("restore", backup, "--reason", "Nowy serwer")
                        .succeeded()
                        .out())
                .contains("groups.csv differs");

        Stream.of("job.yaml", "art/logo.png", "tariffs/t/prices.csv", "tariffs/t/tariff.yaml", "data/users.txt")
                .forEach(file -> assertThat(folder.resolve(file)).hasSameBinaryContentAs(utility.folder.resolve(file)));
        assertThat(folder.resolve("tariffs/t/groups.csv")).hasContent("newer");
    }

    @Test
    void recoveryFilesHoldEveryTableButTheFrameworksAndTheirOwn() {
        try (Database database = Database.open(DataLocation.embedded(utility.folder.resolve("data")))) {
            List<String> tables = database.sql()
                    .list(
                            "select lower(table_name) as name from information_schema.tables where table_schema = 'PUBLIC'",
                            row -> row.text("name"));

            // A run's warnings are in its folder.
            assertThat(tables.stream().filter(table -> !table.matches("batch_.*|flyway_.*|recovery_file|changed_keys")))
                    .containsExactlyInAnyOrderElementsOf(Keyword.codes(SavedTable.class));
        }
    }
}
