package pl.zdroj.platform.change;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.DatabaseLease;
import pl.zdroj.platform.db.DatabaseMove;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Refusal;

/** This process's hold on the database: opened when it is first needed, and lent by an idle console to any command that asks. */
public final class DatabaseSession implements Closeable {
    private static final long POLL_MILLIS = 100;

    /** A page reads in many statements. The database is lent between two of them only to a command that has waited so many polls. */
    private static final int PATIENT_POLLS = 10;

    private final DataLocation home;
    private final Runnable whenOpened;
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();

    /** A console's. */
    private final @Nullable DatabaseLease handover;

    private @Nullable Database database;
    private int users;
    private int changers;
    private boolean usedSincePoll;
    private int pollsWanted;

    /** While it is open, the database is not lent. */
    public record Use(Database database, Runnable end) implements AutoCloseable {
        @Override
        public void close() {
            end.run();
        }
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

    /** For a trial. Closing it closes the copy. */
    public static DatabaseSession ofCopy(Database copy) {
        DatabaseSession session = ofCommand(copy.home(), () -> {});
        session.database = copy;
        return session;
    }

    private synchronized void answer(DatabaseLease requests) {
        try {
            pollsWanted = requests.isWanted() ? pollsWanted + 1 : 0;
            if (pollsWanted > 0 && (changers > 0 || (database == null && isKeptByACommand(requests)))) {
                requests.decline();
            } else if (pollsWanted > 0 && users == 0 && (!usedSincePoll || pollsWanted > PATIENT_POLLS)) {
                letGo();
            }
            usedSincePoll = false;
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
    public void openOrMake(OutputFolder output) throws IOException {
        if (!exists()
                && Files.isDirectory(output.path())
                && !FileNames.list(output.path()).isEmpty()) {
            try (Database empty = Database.scratch()) {
                output.against().apply(empty).requireKnown();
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
    Use use(boolean changing) {
        int change = changing ? 1 : 0;
        return new Use(enter(change), () -> leave(change));
    }

    /** It opens the database at its first statement, and again after that has been lent. */
    public Sql sql() {
        return Sql.following(() -> enter(0), () -> leave(0));
    }

    private synchronized Database enter(int change) {
        if (database == null) {
            requireExisting();
        }
        Database open = Uncheck.get(this::open);
        users++;
        usedSincePoll = true;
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
