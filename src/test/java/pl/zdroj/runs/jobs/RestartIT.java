package pl.zdroj.runs.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.testing.Breakpoint;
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
        return Utility.generated(folder, 1500);
    }

    private static void assertSameOutput(Utility utility) {
        assertThat(utility.outputHashes()).hasSizeGreaterThan(1500).isEqualTo(undisturbed.outputHashes());
    }

    @Test
    void aRunKilledInEveryStepEndsWithTheSameFilesByteForByte(@TempDir Path folder) {
        Utility utility = generated(folder);
        for (Breakpoint step : List.of(
                Breakpoint.importing(2),
                Breakpoint.booking(2),
                Breakpoint.rating(2),
                Breakpoint.posting(2),
                Breakpoint.rendering(2),
                Breakpoint.ledger(700))) {
            Processes.startUntil(step, "run", utility.job(), "--date", DATE).kill();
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
        try (Database database = Database.open(DataLocation.embedded(utility.folder.resolve("data")))) {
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
        try (Processes.Running first =
                Processes.startUntil(Breakpoint.posting(2), "run", utility.job(), "--date", DATE)) {
            assertThat(utility.command("run", "--date", DATE).refusal()).contains("Another Zdrój process");

            first.process().destroy();
            assertThat(first.awaitExit()).isNotZero();
        }

        assertSameOutput(utility.run(DATE));
    }
}
