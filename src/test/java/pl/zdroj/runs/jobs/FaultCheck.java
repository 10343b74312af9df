package pl.zdroj.runs.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl.zdroj.platform.text.Pause;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Utility;

/**
 * Seeded faults in real processes. After each, the finished run must equal an undisturbed one and verify cleanly. The
 * system properties {@code faults.first} and {@code faults.rounds} choose the seeds.
 */
class FaultCheck {
    private static final String DATE = "2026-11-16";
    private static final String READINGS = "input/readings-01.csv";
    private static final List<String> STEPS = List.of(
            "Importing rows",
            "Booking payments",
            "Rating accounts",
            "Numbering and posting",
            "Rendering documents",
            "Writing the ledger");

    @TempDir
    static Path references;

    private static Map<String, String> undisturbed;
    private static Map<String, String> undisturbedAfterChange;

    private enum Fault {
        KILL,
        KILL_TWICE,
        TERM,
        UNWRITABLE,
        FULL,
        CHANGED_INPUT
    }

    @BeforeAll
    static void billInPeace() {
        Utility.generated(references.resolve("model"), 600);
        undisturbed = outcome(fresh(references.resolve("plain")).run(DATE));
        undisturbedAfterChange =
                outcome(changed(fresh(references.resolve("changed"))).run(DATE));
        assertThat(undisturbed).hasSizeGreaterThan(600).isNotEqualTo(undisturbedAfterChange);
    }

    private static Utility fresh(Path folder) {
        Disk.copy(references.resolve("model"), folder);
        return new Utility(folder);
    }

    /** Every closing reading of 31 October moves by under a cubic metre. */
    private static Utility changed(Utility utility) {
        return utility.write(
                READINGS,
                Disk.text(utility.folder.resolve(READINGS)).replaceAll("(2026-10-31,[0-9]+)\\.[0-9]+", "$1.999"));
    }

    /** The documents, their numbers, the ledger, the hash chain's seal and the journal. */
    private static Map<String, String> outcome(Utility utility) {
        Map<String, String> outcome = new TreeMap<>(Disk.fingerprint(utility.folder.resolve("output/" + DATE)));
        outcome.keySet().removeAll(List.of("report.html", "changes.csv"));
        Stream.of("documents", "journal")
                .forEach(kind -> outcome.put(
                        kind,
                        DigestUtils.sha256Hex(
                                utility.command("export " + kind).succeeded().out())));
        return outcome;
    }

    static IntStream seeds() {
        return IntStream.iterate(Integer.getInteger("faults.first", 0), seed -> seed + 1)
                .limit(Integer.getInteger("faults.rounds", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theFinishedRunEqualsAnUndisturbedOne(int seed, @TempDir Path folder) throws IOException {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Fault fault = Fault.values()[seed % Fault.values().length];
        Utility utility = fresh(folder);
        String step = STEPS.get((seed / Fault.values().length + seed) % STEPS.size());
        boolean struck = switch (fault) {
            case KILL, TERM, CHANGED_INPUT ->
                interrupt(utility, step, random.nextInt(step.startsWith("Writing") ? 150 : 500), fault == Fault.TERM);
            case KILL_TWICE ->
                interrupt(utility, step, random.nextInt(step.startsWith("Writing") ? 150 : 500), false)
                        && interrupt(utility, random.nextBoolean() ? "" : "Finishing", random.nextInt(2500), false);
            case UNWRITABLE ->
                block(
                        utility,
                        List.of("", "/.partial", "/paper", "/email", "/ksef").get(random.nextInt(5)));
            case FULL -> fill(utility, random.nextInt(1100, 12_000));
        };
        if (fault == Fault.CHANGED_INPUT) {
            changed(utility);
        }
        Map<String, String> outcome = outcome(utility.run(DATE));
        // A run that had completed its import keeps to it; the change then asks for corrections.
        assertThat(outcome)
                .isEqualTo(
                        fault == Fault.CHANGED_INPUT && outcome.equals(undisturbedAfterChange)
                                ? undisturbedAfterChange
                                : undisturbed);
        utility.command("verify").succeeded();
        Files.writeString(
                Path.of("target/faults.log"),
                "%d %s %s%n".formatted(seed, fault, struck ? "struck" : "too-late"),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
    }

    /** Returns false if the process had ended by itself. */
    private static boolean interrupt(Utility utility, String output, int millisLater, boolean politely) {
        try (Processes.Running run = Processes.start("run", utility.job(), "--date", DATE)) {
            run.awaitOutput(output);
            Pause.of(Duration.ofMillis(millisLater));
            if (politely) {
                run.process().destroy();
            } else {
                run.kill();
            }
            assertThat(run.awaitExit()).as(run.output()).isIn(0, 137, 143);
            return run.process().exitValue() != 0;
        }
    }

    /** A file where a folder should be stops even the superuser. */
    private static boolean block(Utility utility, String place) {
        utility.write("output/" + DATE + place, "in the way");
        requireFailure(Processes.start("run", utility.job(), "--date", DATE), "Nothing is lost");
        utility.delete("output/" + DATE + place);
        return true;
    }

    /** The output folder is a small file system in the process's own namespace. What fitted is then moved to a roomy one. */
    private static boolean fill(Utility utility, int kilobytes) throws IOException {
        Path output = Files.createDirectories(utility.folder.resolve("output"));
        String script = "out=$1; shift; mount -t tmpfs -o size=" + kilobytes
                + "k tmpfs \"$out\" || exit 9; \"$@\"; status=$?; cp -a \"$out\" \"$out.kept\"; exit $status";
        requireFailure(
                Processes.startUnder(
                        List.of("unshare", "-rm", "sh", "-c", script, "sh", output.toString()),
                        Map.of(),
                        "run",
                        utility.job(),
                        "--date",
                        DATE),
                "No space left");
        Files.move(output.resolveSibling("output.kept"), output, StandardCopyOption.REPLACE_EXISTING);
        return true;
    }

    private static void requireFailure(Processes.Running run, String message) {
        try (run) {
            assertThat(run.awaitExit()).as(run.output()).isEqualTo(1);
            assertThat(run.output()).contains(message).doesNotContain("\tat ");
        }
    }
}
