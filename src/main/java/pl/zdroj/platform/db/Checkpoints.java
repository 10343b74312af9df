package pl.zdroj.platform.db;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the embedded database's log short, and with it the recovery after a crash.
 *
 * <p>HSQLDB's own checkpoint bars new transactions until the open ones end, however long that takes. It hangs for
 * good if an open one waits for a barred thread, as on a lock in Spring Batch's repository or for a page read ahead.
 * This one gives up and tries again later.
 */
final class Checkpoints implements AutoCloseable {
    /** @param patience how long new transactions are barred while the open ones end */
    record Policy(long logBytes, Duration lookEvery, Duration patience) {
        static final Policy USUAL = new Policy(250L << 20, Duration.ofSeconds(1), Duration.ofSeconds(4));
    }

    private static final Logger LOG = LoggerFactory.getLogger(Checkpoints.class);
    private static final Duration POLL = Duration.ofMillis(5);

    private final HikariDataSource source;
    private final Path log;
    private final WriteWatch writes;
    private final Policy policy;
    private final CountDownLatch closing = new CountDownLatch(1);
    private final CompletableFuture<Void> watching;

    Checkpoints(HikariDataSource source, Path log, WriteWatch writes, Policy policy) {
        this.writes = writes;
        this.source = source;
        this.log = log;
        this.policy = policy;
        watching = CompletableFuture.runAsync(this::watch, work -> {
            Thread thread = new Thread(work, "checkpoints");
            thread.setDaemon(true);
            thread.start();
        });
    }

    private void watch() {
        Duration interval = policy.lookEvery();
        while (staysOpenFor(interval)) {
            boolean putOff = source.isRunning() && log.toFile().length() > policy.logBytes() && !checkpoint();
            // Each vain attempt holds the work up, so they grow rarer.
            interval = putOff ? interval.multipliedBy(2) : policy.lookEvery();
        }
    }

    private boolean checkpoint() {
        HikariPoolMXBean pool = source.getHikariPoolMXBean();
        pool.suspendPool();
        try {
            long deadline = System.nanoTime() + policy.patience().toNanos();
            while (pool.getActiveConnections() > 0) {
                if (System.nanoTime() - deadline > 0 || !staysOpenFor(POLL)) {
                    LOG.info("A checkpoint is put off, since a transaction is still open");
                    return false;
                }
            }
            writes.requireNoFailure();
            Embedded.executeUnpooled(source, "checkpoint");
            writes.confirm();
            return true;
        } catch (SQLException | WriteFailure e) {
            LOG.warn("A checkpoint failed. What is committed stays in the database's log", e);
            return false;
        } finally {
            pool.resumePool();
        }
    }

    private boolean staysOpenFor(Duration time) {
        try {
            return !closing.await(time.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Lets a checkpoint that has begun finish. */
    @Override
    public void close() {
        closing.countDown();
        watching.join();
    }
}
