package pl.zdroj.platform.db;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import pl.zdroj.platform.text.Pause;
import pl.zdroj.platform.text.Refusal;

/** Lets one process borrow the embedded database from another: from a console that is idle, or from a command that is sending. */
public final class DatabaseLease implements Closeable {
    private static final String DATA = "zdroj.lock";
    private static final String CONSOLE = "console.lock";
    private static final String SENDING = "sending.lock";
    private static final String REQUEST = "wanted";
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Path folder;
    private final DataLock console;

    /** The console's side.
     * @throws Refusal if another console serves this folder */
    public DatabaseLease(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.console = DataLock.on(folder, CONSOLE).orElseThrow(() -> Refusal.of("console.running", folder));
        decline();
    }

    public boolean isWanted() {
        return isWanted(folder);
    }

    /** Whether some process is waiting for the folder's database. */
    public static boolean isWanted(Path folder) {
        long requestedAt = folder.resolve(REQUEST).toFile().lastModified();
        return requestedAt > 0 && System.currentTimeMillis() - requestedAt < PATIENCE.toMillis();
    }

    public void decline() throws IOException {
        Files.deleteIfExists(folder.resolve(REQUEST));
    }

    /** The command's side.
     * @throws Refusal at once if another command or a busy console has the data */
    static DataLock lock(Path folder) throws IOException {
        Optional<DataLock> lock = DataLock.on(folder, DATA);
        if (lock.isPresent()) {
            return lock.get();
        } else if (!isServed(folder) && !isSending(folder)) {
            throw Refusal.busy("data.locked", folder);
        }
        Path request = Files.writeString(folder.resolve(REQUEST), "");
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (lock.isEmpty() && Files.exists(request) && System.nanoTime() - deadline < 0) {
            Pause.of(Duration.ofMillis(50));
            lock = DataLock.on(folder, DATA);
        }
        Files.deleteIfExists(request);
        return lock.orElseThrow(() -> Refusal.busy("data.console_busy", folder));
    }

    /** Whether a console serves the folder. */
    public static boolean isServed(Path folder) throws IOException {
        return DataLock.isHeld(folder, CONSOLE);
    }

    /** Whether a send is under way, which gives the database up when it is asked for. */
    public static boolean isSending(Path folder) throws IOException {
        return DataLock.isHeld(folder, SENDING);
    }

    static Optional<Closeable> claimSending(Path folder, Duration patience) {
        return DataLock.await(folder, SENDING, patience).map(Closeable.class::cast);
    }

    /** Whether some command has the data now. */
    public boolean isLent() throws IOException {
        return DataLock.isHeld(folder, DATA);
    }

    @Override
    public void close() throws IOException {
        console.close();
    }
}
