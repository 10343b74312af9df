package pl.zdroj.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.simulation.office.Computer;
import pl.zdroj.simulation.office.Reach;

/** Longer stories on both databases. Its properties choose other seeds, a longer time or one saved story. */
class SimulatedOfficeCheck {
    private static final String DATABASE = System.getProperty("simulation.database", "both");

    @TempDir
    Path folder;

    @Test
    void noStoryBreaksARule() {
        assertThat(DATABASE).as("simulation.database").isIn("both", "embedded", "postgresql");
        String story = System.getProperty("simulation.story");
        List<AssertionError> findings = story == null ? playSeeds() : replay(Path.of(story));

        assertAll(findings.stream().map(finding -> () -> {
            throw finding;
        }));
    }

    private List<AssertionError> replay(Path story) {
        Optional<AssertionError> finding =
                new Simulation(folder, new Computer(true, DATABASE.equals("postgresql"))).replay(story);
        if (finding.isEmpty()) {
            // A step that does not apply is passed over, so a story may hold only because nothing happened.
            System.out.println(
                    story + " breaks no rule. Carried out: " + Maps.filterValues(Reach.counts(), times -> times > 0));
        }
        return finding.stream().toList();
    }

    private List<AssertionError> playSeeds() {
        long first = Long.getLong("simulation.seed", 201);
        long seeds = Long.getLong("simulation.seeds", 2);
        long minutes = Long.getLong("simulation.minutes", 0);
        int months = Integer.getInteger("simulation.months", minutes == 0 ? 6 : 24);
        Instant end = Instant.now().plus(Duration.ofMinutes(minutes));
        List<AssertionError> findings = new ArrayList<>();
        for (long seed = first; seed < first + seeds || Instant.now().isBefore(end); seed++) {
            boolean onServer = DATABASE.equals("both") ? seed % 2 == 0 : DATABASE.equals("postgresql");
            Optional<AssertionError> finding = new Simulation(folder, new Computer(true, onServer)).play(seed, months);
            finding.ifPresent(findings::add);
            System.out.println(finding.map(Throwable::getMessage).orElse("Seed " + seed + " breaks no rule."));
        }
        System.out.println("Carried out: " + Reach.counts());
        System.out.println("Never carried out: " + Unreached.list());
        return findings;
    }
}
