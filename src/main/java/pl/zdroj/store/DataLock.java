package pl.zdroj.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import pl.zdroj.text.Refusal;

/**
 * The operating system's lock on a data folder. It dies with its process, so holding it proves that any run still
 * marked as running is dead.
 */
final class DataLock implements Closeable {
    /** Closing a second channel to the file would release this process's lock, so none is ever opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private DataLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static DataLock on(Path folder) throws IOException {
        Path file = folder.toRealPath().resolve("zdroj.lock");
        if (!HELD.add(file)) {
            throw Refusal.of("data.locked", folder);
        }
        try {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw Refusal.of("data.locked", folder);
            }
            return new DataLock(file, channel);
        } catch (IOException | RuntimeException e) {
            HELD.remove(file);
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
        HELD.remove(file);
    }
}
