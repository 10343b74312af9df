package pl.zdroj.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.math.NumberUtils;
import org.slf4j.LoggerFactory;
import pl.zdroj.platform.change.RecoveryFolder;
import pl.zdroj.platform.db.DataLock;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;

/**
 * The console's users, a line each. They are kept beside the database, so that they can be managed while it is in use, and so no
 * recovery file has them. A copy lies among those files instead, and a count of changes tells which of the two is the later.
 */
public record UsersFile(Path data, Path output) {
    private static final String NAME = "users.txt";
    private static final String COUNT = "#changes=";
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** @param changes -1 if there is no such file */
    private record Version(long changes, List<String> users) {
        static Version of(Path file) throws IOException {
            if (!Files.exists(file)) {
                return new Version(-1, List.of());
            }
            List<String> lines = Files.readAllLines(file);
            return !lines.isEmpty() && lines.get(0).startsWith(COUNT)
                    ? new Version(
                            NumberUtils.toLong(lines.get(0).substring(COUNT.length())), lines.subList(1, lines.size()))
                    : new Version(0, lines);
        }

        byte[] bytes() {
            return (COUNT + changes + "\n" + String.join("\n", users) + "\n").getBytes(UTF_8);
        }
    }

    public Path path() {
        return data.resolve(NAME);
    }

    private Path copy() {
        return new RecoveryFolder(output).path().resolve(NAME);
    }

    /** Never the copy's, since more people can write to the output folder. */
    List<String> lines() throws IOException {
        return Version.of(path()).users();
    }

    /**
     * One change at a time, in any process, and each from the lines as they are then.
     *
     * @throws Refusal if the copy has later changes, or either file cannot be written
     */
    @SuppressWarnings("try")
    void change(UnaryOperator<List<String>> change) throws IOException {
        try (DataLock alone = lock()) {
            Version own = Version.of(path());
            if (Version.of(copy()).changes() > own.changes()) {
                throw Refusal.of("user.copy_is_later", copy());
            }
            byte[] next = new Version(Math.max(0, own.changes()) + 1, change.apply(own.users())).bytes();
            Files.createDirectories(copy().resolveSibling(""));
            // Neither file is replaced until both have found room.
            WholeFiles.writeOne(copy(), out -> {
                out.write(next);
                out.flush();
                write(path(), next);
            });
            keepPrivate(copy());
        } catch (IOException e) {
            throw Refusal.of("data.not_saved", Causes.of(e));
        }
    }

    /** Brings the copy up to a file that an earlier release wrote, or that was changed by hand. */
    @SuppressWarnings("try")
    public void keepCopy() {
        try {
            if (Files.isDirectory(copy().resolveSibling(""))
                    && !Version.of(path()).equals(Version.of(copy()))) {
                try (DataLock alone = lock()) {
                    Version own = Version.of(path());
                    if (own.changes() >= Version.of(copy()).changes()) {
                        write(copy(), own.bytes());
                    }
                }
            }
        } catch (IOException | UncheckedIOException | Refusal e) {
            LoggerFactory.getLogger(UsersFile.class).warn("The copy of the users was not written", e);
        }
    }

    /** Returns whether the copy was the later, and so has taken the file's place. */
    @SuppressWarnings("try")
    public boolean recover() throws IOException {
        if (!Files.exists(copy())) {
            return false;
        }
        try (DataLock alone = lock()) {
            Version copy = Version.of(copy());
            boolean later = copy.changes() > Version.of(path()).changes();
            if (later) {
                write(path(), copy.bytes());
            }
            return later;
        }
    }

    private static void write(Path file, byte[] content) throws IOException {
        WholeFiles.writeOne(file, out -> out.write(content));
        keepPrivate(file);
    }

    public static void keepPrivate(Path file) {
        try {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        } catch (IOException | UnsupportedOperationException none) {
            // Windows and some network shares have no such permissions.
            LoggerFactory.getLogger(UsersFile.class).debug("{} keeps its folder's permissions", file, none);
        }
    }

    private DataLock lock() throws IOException {
        return DataLock.await(Files.createDirectories(data), "users.lock", PATIENCE)
                .orElseThrow(() -> Refusal.busy("data.locked", data));
    }
}
