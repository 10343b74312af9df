package pl.zdroj.platform.db;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.function.Uncheck;
import pl.zdroj.platform.text.Pause;

/** The operating system's lock on a file. It dies with its process, so holding it proves that any run still marked as running is dead. */
public final class DataLock implements Closeable {
    /** Closing a second channel to the file would release this process's lock, so none is ever opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private DataLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** None if somebody else has it. */
    public static Optional<DataLock> on(Path folder, String name) throws IOException {
        Path file = folder.toRealPath().resolve(name);
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        try {
            DataLock lock =
                    new DataLock(file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            if (lock.channel.tryLock() != null) {
                return Optional.of(lock);
            }
            lock.close();
            return Optional.empty();
        } catch (IOException | RuntimeException e) {
            HELD.remove(file);
            throw e;
        }
    }

    /** None if somebody else still has it after that time. */
    public static Optional<DataLock> await(Path folder, String name, Duration patience) {
        List<DataLock> taken = new ArrayList<>();
        Pause.until(
                () -> Uncheck.get(() -> on(folder, name)).map(taken::add).isPresent(),
                patience,
                Duration.ofMillis(100));
        return taken.stream().findFirst();
    }

    public static boolean isHeld(Path folder, String name) throws IOException {
        if (!Files.exists(folder.resolve(name))) {
            return false;
        }
        try (DataLock probe = on(folder, name).orElse(null)) {
            return probe == null;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
        HELD.remove(file);
    }
}
