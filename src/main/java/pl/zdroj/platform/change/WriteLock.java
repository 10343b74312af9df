package pl.zdroj.platform.change;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.commons.io.function.IOFunction;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.text.Refusal;

/**
 * Who may do what at once. Anybody may read at any time. Changes to the books go one at a time: a short one is waited
 * for, and a run is not. Sending has a turn of its own, so it keeps nobody out.
 */
public final class WriteLock {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final DatabaseSession session;
    private final StorageWatch storage;
    private final ReentrantLock books = new ReentrantLock(true);
    private volatile boolean running;

    public WriteLock(DatabaseSession session, StorageWatch storage) {
        this.session = session;
        this.storage = storage;
    }

    /** The right to change the books, against other threads and processes, until it is closed. */
    public final class Turn implements Closeable {
        private final DatabaseSession.Use use;
        private final Closeable claim;

        private Turn(DatabaseSession.Use use, Closeable claim) {
            this.use = use;
            this.claim = claim;
        }

        @Override
        public void close() throws IOException {
            try (use) {
                claim.close();
            } finally {
                books.unlock();
            }
        }
    }

    /** @throws Refusal if anybody else is changing the books, or the disk is full */
    Turn forChange() {
        storage.requireRoom();
        return alone();
    }

    private Turn alone() {
        if (running || !awaitBooks()) {
            throw Refusal.busy("console.busy");
        }
        DatabaseSession.Use use = null;
        try {
            use = session.use(true);
            return new Turn(use, use.database().claim());
        } catch (RuntimeException e) {
            Optional.ofNullable(use).ifPresent(DatabaseSession.Use::close);
            books.unlock();
            throw e;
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

    /** For work that needs the turn but no recovery file, such as copying the database. */
    public <T> T change(IOFunction<Database, T> work) throws IOException {
        try (Turn turn = forChange()) {
            return watched(turn.use, work);
        }
    }

    /** A change that takes too long for others to wait for. */
    public <T> T run(IOFunction<Database, T> work) throws IOException {
        storage.requireRoom();
        T result = examine(work);
        storage.noteSaved();
        return result;
    }

    /** The same for work that only needs the books to stand still, and so may go on when the disk is full. */
    public <T> T examine(IOFunction<Database, T> work) throws IOException {
        try (Turn turn = alone()) {
            running = true;
            try {
                return watched(turn.use, work);
            } finally {
                running = false;
            }
        }
    }

    /** For a send, which writes beside any other work. The database is lent to nobody meanwhile. */
    public <T> T beside(IOFunction<Database, T> work) throws IOException {
        try (DatabaseSession.Use use = session.use(true)) {
            return watched(use, work);
        }
    }

    private <T> T watched(DatabaseSession.Use use, IOFunction<Database, T> work) throws IOException {
        try {
            return work.apply(use.database());
        } catch (RuntimeException e) {
            storage.noteFailure(e);
            throw e;
        }
    }

    /** Whether this process or another is changing the books now. */
    public boolean isRunning() {
        if (running) {
            return true;
        }
        try (DatabaseSession.Use use = session.use(false)) {
            return use.database().isClaimedElsewhere();
        }
    }

    /** @throws Refusal if a send is still under way after that time */
    public Closeable sending(Duration patience) {
        return sendingIfFree(patience).orElseThrow(() -> Refusal.busy("send.under_way"));
    }

    public Optional<Closeable> sendingIfFree(Duration patience) {
        try (DatabaseSession.Use use = session.use(false)) {
            return use.database().claimSending(patience);
        }
    }
}
