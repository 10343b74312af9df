package pl.zdroj.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Shrinkable;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.simulation.office.Computer;
import pl.zdroj.simulation.story.Finding;
import pl.zdroj.simulation.story.Play;
import pl.zdroj.simulation.story.Script;
import pl.zdroj.simulation.story.Shortening;
import pl.zdroj.simulation.story.Step;
import pl.zdroj.simulation.story.Stories;
import pl.zdroj.simulation.story.StoryFile;
import pl.zdroj.testing.Disk;

/** Plays seeds and saved stories, and reports what breaks. docs/simulation.md says how to use it. */
final class Simulation {
    static final Script SCRIPT = Script.of("pl.zdroj.simulation");

    private static final Path STORIES = Path.of("target", "simulation");
    private static final Duration SHORTENING = Duration.ofSeconds(Long.getLong("simulation.shortening", 300));

    private final Path folder;
    private final Computer computer;

    Simulation(Path folder, Computer computer) {
        this.folder = folder;
        this.computer = computer;
    }

    /** Returns a report if the seed's story breaks a rule. */
    Optional<AssertionError> play(long seed, int months) {
        List<Shrinkable<Step>> story = Stories.of(SCRIPT, seed, months);
        return play(story.stream().map(Shrinkable::value).toList())
                .map(finding -> report("seed-" + seed, Shortening.of(story, finding, this::play, SHORTENING)));
    }

    Optional<AssertionError> replay(Path file) {
        List<Shrinkable<Step>> story = StoryFile.read(file, SCRIPT).stream()
                .map(Shrinkable::unshrinkable)
                .toList();
        return play(story.stream().map(Shrinkable::value).toList())
                .map(finding -> report("replayed", Shortening.of(story, finding, this::play, SHORTENING)));
    }

    private Optional<Finding> play(List<Step> steps) {
        Path office = folder.resolve("office");
        Disk.delete(office);
        try {
            return Play.of(SCRIPT, steps, office, computer);
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private AssertionError report(String name, Finding finding) {
        Path file = STORIES.resolve(name + ".story");
        Disk.write(file, StringUtils.join(finding.happened(), "\n").getBytes(UTF_8));
        return new AssertionError(
                """
                The story %s breaks rule %d in %d steps:
                %s
                %s
                To replay it: mvn test -Dtest=SimulatedOfficeCheck -Dsimulation.story=%s -Dsimulation.database=%s""".formatted(
                                name,
                                finding.broken().rule,
                                finding.happened().size(),
                                String.join("\n", finding.told()),
                                finding.broken().getMessage(),
                                file,
                                computer.onServer() ? "postgresql" : "embedded"),
                finding.broken());
    }
}
