package pl.zdroj.platform.change;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.DatabaseLease;
import pl.zdroj.platform.db.DatabaseMove;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Refusal;

/** This process's hold on the database: opened when it is first needed, and lent by an idle console to any command that asks. */
public final class DatabaseSession implements Closeable {
    private static final long POLL_MILLIS = 100;

    private final DataLocation home;
    private final Runnable whenOpened;
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();

    /** A console's. */
    private final @Nullable DatabaseLease handover;

    private @Nullable Database database;
    private int users;
    private int changers;

    @FunctionalInterface
    public interface Work<T> {
        T on(Database database) throws IOException;
    }

    private DatabaseSession(DataLocation home, Runnable whenOpened, @Nullable DatabaseLease handover) {
        this.home = home;
        this.whenOpened = whenOpened;
        this.handover = handover;
    }

    public static DatabaseSession ofCommand(DataLocation home, Runnable whenOpened) {
        return new DatabaseSession(home, whenOpened, null);
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    public static DatabaseSession ofConsole(DataLocation home) throws IOException {
        DatabaseMove.requireOne(home);
        DatabaseLease handover = new DatabaseLease(home.folder());
        DatabaseSession data = new DatabaseSession(home, () -> {}, handover);
        data.watch.scheduleWithFixedDelay(() -> data.answer(handover), POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
        return data;
    }

    private synchronized void answer(DatabaseLease requests) {
        try {
            if (requests.isWanted() && (changers > 0 || (database == null && isKeptByACommand(requests)))) {
                requests.decline();
            } else if (requests.isWanted() && users == 0) {
                letGo();
            }
        } catch (IOException | RuntimeException e) {
            LoggerFactory.getLogger(DatabaseSession.class).warn("The database could not be lent", e);
        }
    }

    private boolean isKeptByACommand(DatabaseLease requests) throws IOException {
        return requests.isLent() && !DatabaseLease.isSending(home.folder());
    }

    public boolean isConsoles() {
        return handover != null;
    }

    /** Whether this command keeps the embedded database from somebody who is waiting for it. */
    public boolean isInTheWay() {
        return handover == null && home.server() == null && DatabaseLease.isWanted(home.folder());
    }

    boolean exists() {
        DatabaseMove.requireOne(home);
        return Database.mayExist(home);
    }

    public void requireExisting() {
        requireExisting(home);
    }

    public static void requireExisting(DataLocation home) {
        DatabaseMove.requireOne(home);
        if (!Database.mayExist(home)) {
            throw Refusal.of("data.none", home.folder());
        }
    }

    /** @throws Refusal if there is no database, but the output folder shows that there was one */
    public void openOrMake(Path output) throws IOException {
        if (!exists() && Files.isDirectory(output) && !FileNames.list(output).isEmpty()) {
            try (Database empty = Database.scratch()) {
                new OutputFolder(empty.sql(), output).requireKnown();
            }
        }
        open();
    }

    /** Opens the database, and makes it if there is none. */
    public synchronized Database open() throws IOException {
        if (watch.isShutdown()) {
            throw Refusal.busy("console.stopped");
        } else if (database == null) {
            if (handover != null
                    && home.server() == null
                    && !DatabaseLease.isSending(home.folder())
                    && (handover.isWanted() || handover.isLent())) {
                throw Refusal.busy("console.lent");
            }
            database = Database.share(home);
            whenOpened.run();
        }
        return database;
    }

    /** @param changing whether the work changes the data, and so may take too long for a command to wait for */
    <T> T use(boolean changing, Work<T> work) throws IOException {
        int change = changing ? 1 : 0;
        Database open = enter(change);
        try {
            return work.on(open);
        } finally {
            leave(change);
        }
    }

    private synchronized Database enter(int change) throws IOException {
        if (database == null) {
            requireExisting();
        }
        Database open = open();
        users++;
        changers += change;
        return open;
    }

    private synchronized void leave(int change) {
        users--;
        changers -= change;
        // The next use opens it again, as it is on the disk.
        if (users == 0 && database != null && database.hasFailed()) {
            letGo();
        }
    }

    /** Closes the database until it is next needed. */
    public synchronized void letGo() {
        Database open = database;
        database = null;
        if (open != null) {
            open.close();
        }
    }

    @Override
    public synchronized void close() throws IOException {
        watch.shutdown();
        letGo();
        if (handover != null) {
            handover.close();
        }
    }
}
