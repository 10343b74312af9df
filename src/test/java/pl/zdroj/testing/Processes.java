package pl.zdroj.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.connect.IllegalConnectorArgumentsException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.text.Pause;

/** Runs the built program as a process of its own. */
public final class Processes {
    static final Duration PATIENCE = Duration.ofMinutes(4);

    private static final Path JAR = Path.of("target/zdroj.jar");
    private static final List<String> JAVA = List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1");

    private Processes() {}

    /** A running command, whose output can be watched. */
    public record Running(Process process, Path log) implements AutoCloseable {
        public String output() {
            return new String(Disk.bytes(log), UTF_8);
        }

        /** Returns false if it ended first. */
        public boolean awaitOutput(String text) {
            await(() -> output().contains(text) || !process.isAlive());
            return process.isAlive();
        }

        public int awaitExit() {
            await(() -> !process.isAlive());
            return process.exitValue();
        }

        /** As kill -9. */
        public void kill() {
            process.destroyForcibly();
            awaitExit();
        }

        @Override
        public void close() {
            kill();
        }
    }

    public static Running start(Map<String, String> environment, String... arguments) {
        return startUnder(List.of(), environment, arguments);
    }

    public static Running startWith(
            List<Breakpoint> breakpoints, Map<String, String> environment, String... arguments) {
        try {
            return Debugger.attach(breakpoints, agent -> launch(List.of(), List.of(agent), environment, arguments));
        } catch (IOException | IllegalConnectorArgumentsException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns once the process is held at the breakpoint. */
    public static Running startUntil(Breakpoint breakpoint, String... arguments) {
        Running running = startWith(List.of(breakpoint), Map.of(), arguments);
        breakpoint.await(running);
        return running;
    }

    /** @param wrapper a command that runs the rest of its arguments */
    public static Running startUnder(List<String> wrapper, Map<String, String> environment, String... arguments) {
        return launch(wrapper, List.of(), environment, arguments);
    }

    private static Running launch(
            List<String> wrapper, List<String> options, Map<String, String> environment, String... arguments) {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(JAVA);
        command.addAll(options);
        command.addAll(List.of("-XX:SharedArchiveFile=" + classArchive(), "-Xlog:cds*=off", "-jar", JAR.toString()));
        command.addAll(List.of(arguments));
        Path log = Disk.unchecked(() -> Files.createTempFile(Path.of("target"), "process", ".log"));
        log.toFile().deleteOnExit();
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("ZDROJ_LOCALE", "en");
        builder.environment().putAll(environment);
        return new Running(Disk.unchecked(builder::start), log);
    }

    /** As the launcher makes one, it halves each start. The tests' forks take turns, so that it is made once for each jar. */
    @SuppressWarnings("try")
    private static synchronized Path classArchive() {
        Path archive = Path.of("target/processes-" + JAR.toFile().lastModified() + ".jsa");
        return Disk.unchecked(() -> {
            try (FileChannel turns = FileChannel.open(Path.of("target/processes.lock"), CREATE, WRITE);
                    FileLock turn = turns.lock()) {
                if (!Files.exists(archive)) {
                    ProcessBuilder warmUp = new ProcessBuilder(ListUtils.union(
                            JAVA,
                            List.of(
                                    "-XX:ArchiveClassesAtExit=" + archive,
                                    "-cp",
                                    JAR.toString(),
                                    "pl.zdroj.app.cli.WarmUp")));
                    warmUp.redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .onExit()
                            .join();
                }
                return archive;
            }
        });
    }

    public static Running start(String... arguments) {
        return start(Map.of(), arguments);
    }

    public static void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime()).as("still waiting after %s", PATIENCE).isLessThan(deadline);
            Pause.of(Duration.ofMillis(5));
        }
    }
}
