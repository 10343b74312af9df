package pl.zdroj.platform.change;

import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.DataLock;
import pl.zdroj.platform.table.FileNames;

/**
 * One giving of a command line. A command that is killed after its commit looks just like one killed before it, so whoever gives it
 * again must not get its act twice.
 *
 * <p>Just before the commit it makes an empty file, named after the command line and the act, and deletes that once it has
 * answered. So a file that no living process has locked, and whose act is in the log, means that the work is done.
 */
public final class CommandAttempt implements Closeable {
    private static final String FOLDER = "unanswered";

    /** After so long the same words are a new order. */
    private static final Duration REMEMBERED = Duration.ofDays(7);

    private final String command;
    private final Map<Path, DataLock> notes = new LinkedHashMap<>();
    private AuditLog.@Nullable Act own;

    public CommandAttempt(List<String> arguments) {
        command = hash(arguments.stream().map(CommandAttempt::withFileState).collect(joining("\n")));
    }

    /** Tomorrow's list under today's name is another order. The job file may have been mended so that the command can finish. */
    private static String withFileState(String argument) {
        File file = new File(argument.replaceFirst("^--[a-z-]+=", ""));
        return file.isFile() && !argument.matches(".*\\.ya?ml")
                ? argument + " " + file.length() + " " + file.lastModified()
                : argument;
    }

    private static String hash(String text) {
        return DigestUtils.sha256Hex(text).substring(0, 16);
    }

    private String nameFor(AuditLog.Act act) {
        return command + "_" + act.id() + "_" + hash(act.author().when() + act.what() + act.subject());
    }

    /** The act of an earlier attempt that never answered. This one then answers for it. */
    Optional<AuditLog.Act> takeOver(DataLocation home, AuditLog log) throws IOException {
        Path folder = home.folder().resolve(FOLDER);
        for (Path note : Files.isDirectory(folder) ? FileNames.list(folder) : List.<Path>of()) {
            String name = FileNames.name(note);
            if (System.currentTimeMillis() - note.toFile().lastModified() > REMEMBERED.toMillis()) {
                Files.deleteIfExists(note);
            } else if (name.matches(command + "_[0-9]+_.*") && hold(note)) {
                Optional<AuditLog.Act> act = log.before(Long.parseLong(name.split("_", -1)[1]) + 1, 1).stream()
                        .filter(logged -> nameFor(logged).equals(name))
                        .findFirst();
                if (act.isPresent()) {
                    own = act.get();
                    return act;
                }
            }
        }
        return Optional.empty();
    }

    /** Before the act is committed. */
    void note(DataLocation home, AuditLog.Act act) throws IOException {
        hold(Files.createDirectories(home.folder().resolve(FOLDER)).resolve(nameFor(act)));
        own = act;
    }

    /** The one that it has noted, or taken over. */
    public Optional<AuditLog.Act> act() {
        return Optional.ofNullable(own);
    }

    private boolean hold(Path note) throws IOException {
        Optional<DataLock> lock = DataLock.on(note.resolveSibling(""), FileNames.name(note));
        lock.ifPresent(held -> notes.put(note, held));
        return lock.isPresent();
    }

    /** Its user has been told that it is done, so the same command again is another act. */
    public void answered() throws IOException {
        for (Path note : notes.keySet()) {
            Files.deleteIfExists(note);
        }
    }

    @Override
    public void close() throws IOException {
        for (DataLock lock : notes.values()) {
            lock.close();
        }
    }
}
