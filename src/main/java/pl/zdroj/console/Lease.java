package pl.zdroj.console;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pl.zdroj.store.DataHome;
import pl.zdroj.store.Database;
import pl.zdroj.store.Handover;
import pl.zdroj.store.Homes;
import pl.zdroj.text.Refusal;

/** The console's hold on the database. While nothing is being changed, it lends the embedded one to any command that asks. */
final class Lease implements Closeable {
    private static final long POLL_MILLIS = 100;

    private final DataHome home;
    private final Handover handover;
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
    private @Nullable Database database;
    private int readers;
    private boolean writing;

    @FunctionalInterface
    interface Work<T> {
        T on(Database database) throws IOException;
    }

    /** The right to change the data, which may be passed to another thread. */
    record Turn(Database database, Closeable release) implements Closeable {
        @Override
        public void close() throws IOException {
            release.close();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    Lease(DataHome home) throws IOException {
        this.home = home;
        Homes.requireOne(home);
        this.handover = new Handover(home.folder());
        watch.scheduleWithFixedDelay(this::answer, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    private synchronized void answer() {
        try {
            if (handover.isWanted() && (writing || (database == null && handover.isLent()))) {
                handover.decline();
            } else if (handover.isWanted() && database != null && readers == 0) {
                Database open = database;
                database = null;
                open.close();
            }
        } catch (IOException | RuntimeException e) {
            LoggerFactory.getLogger(Lease.class).warn("The database could not be lent", e);
        }
    }

    <T> T read(Work<T> work) throws IOException {
        Database open = enter();
        try {
            return work.on(open);
        } finally {
            leave(false);
        }
    }

    /** @throws Refusal if anybody else is changing the data */
    synchronized Turn turn() throws IOException {
        if (writing) {
            throw Refusal.busy("console.busy");
        }
        Database open = enter();
        try {
            Closeable claim = open.claim();
            writing = true;
            return new Turn(open, () -> {
                try {
                    claim.close();
                } finally {
                    leave(true);
                }
            });
        } catch (RuntimeException e) {
            leave(false);
            throw e;
        }
    }

    private synchronized Database enter() throws IOException {
        if (database == null) {
            if (home.server() == null && (handover.isWanted() || handover.isLent())) {
                throw Refusal.busy("console.lent");
            }
            database = Database.share(home);
        }
        readers++;
        return database;
    }

    private synchronized void leave(boolean wrote) {
        readers--;
        writing &= !wrote;
    }

    @Override
    public synchronized void close() throws IOException {
        watch.shutdown();
        Optional.ofNullable(database).ifPresent(Database::close);
        handover.close();
    }
}
