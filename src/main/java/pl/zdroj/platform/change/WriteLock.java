package pl.zdroj.platform.change;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import pl.zdroj.delivery.channels.Queueing;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;

/**
 * Who may do what at once. Anybody may read at any time. Changes to the books go one at a time: a short one is waited
 * for, and a run is not. Sending has a turn of its own, so it keeps nobody out.
 */
public final class WriteLock {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final DatabaseSession data;
    private final StorageWatch storage;
    private final ReentrantLock books = new ReentrantLock(true);
    private volatile boolean running;

    @FunctionalInterface
    public interface Query<T> {
        T on(Sql sql) throws IOException;
    }

    public WriteLock(DatabaseSession data, StorageWatch storage) {
        this.storage = storage;
        this.data = data;
    }

    public <T> T read(Query<T> query) throws IOException {
        return use(false, database -> query.on(database.sql()));
    }

    /** With no turn of its own. */
    public <T> T use(boolean changing, DatabaseSession.Work<T> work) throws IOException {
        try {
            return data.use(changing, work);
        } catch (RuntimeException e) {
            storage.noteFailure(e);
            throw e;
        }
    }

    /** @throws Refusal if anybody else is changing the books, or the disk is full */
    public <T> T change(DatabaseSession.Work<T> work) throws IOException {
        storage.requireRoom();
        return alone(work);
    }

    @SuppressWarnings("try")
    private <T> T alone(DatabaseSession.Work<T> work) throws IOException {
        if (running || !awaitBooks()) {
            throw Refusal.busy("console.busy");
        }
        try {
            return use(true, database -> {
                try (Closeable alone = database.claim()) {
                    return work.on(database);
                }
            });
        } finally {
            books.unlock();
        }
    }

    private boolean awaitBooks() {
        try {
            return books.tryLock(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** A change that takes too long for others to wait for. */
    public <T> T run(DatabaseSession.Work<T> work) throws IOException {
        storage.requireRoom();
        T result = examine(work);
        storage.noteSaved();
        return result;
    }

    /** The same for work that only needs the books to stand still, and so may go on when the disk is full. */
    public <T> T examine(DatabaseSession.Work<T> work) throws IOException {
        return alone(database -> {
            running = true;
            try {
                return work.on(database);
            } finally {
                running = false;
            }
        });
    }

    /** Whether this process or another is changing the books now. */
    public boolean isRunning() throws IOException {
        return running || data.use(false, Database::isClaimedElsewhere);
    }

    /** @throws Refusal if a send is still under way after that time */
    public Closeable sending(Duration patience) throws IOException {
        return data.use(false, database -> database.claimSending(patience))
                .orElseThrow(() -> Refusal.busy("send.under_way"));
    }

    /** Puts finished runs' documents into the queues, unless a send is under way, which does that itself. */
    public void queueDocuments() throws IOException {
        data.use(false, database -> {
            Queueing queueing = new Queueing(database.sql());
            try (Closeable turn =
                    queueing.isBehind() ? database.claimSending(Duration.ZERO).orElse(null) : null) {
                if (turn != null) {
                    queueing.catchUp();
                }
            }
            return queueing;
        });
    }
}
