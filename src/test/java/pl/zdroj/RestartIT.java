package pl.zdroj;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.store.DataHome;
import pl.zdroj.store.Database;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Utility;

/** Real processes, really killed. */
class RestartIT {
    private static final String DATE = "2026-11-16";
    private static Utility undisturbed;

    @BeforeAll
    static void billOnceInPeace(@TempDir Path folder) {
        undisturbed = generated(folder).run(DATE);
    }

    private static Utility generated(Path folder) {
        Utility utility = new Utility(folder);
        utility.zdroj("generate", folder.toString(), "--accounts", "1500").succeeded();
        return utility;
    }

    private static void assertSameOutput(Utility utility) {
        assertThat(Disk.fingerprint(utility.folder.resolve("output")))
                .hasSizeGreaterThan(1500)
                .isEqualTo(Disk.fingerprint(undisturbed.folder.resolve("output")));
    }

    @Test
    void aRunKilledInEveryStepEndsWithTheSameFilesByteForByte(@TempDir Path folder) {
        Utility utility = generated(folder);
        for (String step :
                List.of("Importing rows", "Rating accounts", "Numbering and posting", "Rendering documents")) {
            try (Processes.Running run = Processes.start("run", utility.job(), "--date", DATE)) {
                assertThat(run.awaitOutput(step)).as(run.output()).isTrue();
                Processes.pause(400);
            }
        }
        try (Processes.Running run = Processes.start("run", utility.job(), "--date", DATE)) {
            Processes.await(() -> Files.exists(folder.resolve("output/" + DATE + "/paper"))
                    || !run.process().isAlive());
        }

        assertThat(utility.command("run", "--date", DATE).succeeded().out()).contains("Finishing the interrupted run");
        assertSameOutput(utility);
    }

    @Test
    void postingAndTheRenderingBesideItEachFailUnderTheirOwnName(@TempDir Path folder) {
        Utility utility = generated(folder).append("job.yaml", "threads: 2");
        utility.write("output/" + DATE + "/paper", "in the way");
        alter(utility, "add constraint trap check (id < 1200)");
        assertFailsIn(utility, "Numbering and posting");

        alter(utility, "drop constraint trap");
        assertFailsIn(utility, "Rendering documents");

        assertSameOutput(utility.delete("output/" + DATE + "/paper").run(DATE));
    }

    private static void alter(Utility utility, String change) {
        try (Database database = Database.open(DataHome.embedded(utility.folder.resolve("data")))) {
            database.sql().update("alter table document " + change);
        }
    }

    private static void assertFailsIn(Utility utility, String step) {
        assertThat(utility.command("run", "--date", DATE).status()).isEqualTo(1);
        assertThat(utility.command("status").out()).containsPattern(step + " +failed");
    }

    @Test
    void aSecondProcessIsRefusedAndAnInterruptedRunIsFinished(@TempDir Path folder) {
        Utility utility = generated(folder);
        try (Processes.Running first = Processes.start("run", utility.job(), "--date", DATE)) {
            first.awaitOutput("Importing rows");
            assertThat(utility.command("run", "--date", DATE).refusal()).contains("Another Zdrój process");

            first.awaitOutput("Numbering and posting");
            first.process().destroy();
            assertThat(first.awaitExit()).isNotZero();
        }

        assertSameOutput(utility.run(DATE));
    }
}
