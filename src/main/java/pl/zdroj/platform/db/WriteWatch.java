package pl.zdroj.platform.db;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.hsqldb.HsqlException;
import org.hsqldb.lib.SimpleLog;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;

/**
 * Notices that the embedded database could not write.
 *
 * <p>HSQLDB lets a commit or a checkpoint succeed when its write fails, and only notes that in its event log, whose place this
 * takes. It then writes on after the gap, though its next start reads no further than the gap.
 */
final class WriteWatch extends SimpleLog {
    private final Path log;
    private volatile @Nullable Throwable failure;

    /** Every commit that was confirmed lies within so many bytes of the log. */
    private long confirmedBytes;

    /** @param log where the database writes its commits */
    WriteWatch(Path log) {
        super(null, LOG_NONE, false);
        this.log = log;
    }

    @Override
    public synchronized void logContext(Throwable event, String message, int level) {
        if (failure == null && (event instanceof IOException || event instanceof HsqlException)) {
            failure = event;
        }
    }

    boolean hasFailed() {
        return failure != null;
    }

    /** @throws WriteFailure if any write has failed, since what the database holds in memory is then not on the disk */
    void requireNoFailure() {
        Throwable failed = failure;
        if (failed != null) {
            throw new WriteFailure(Refusal.of("data.not_written", log.resolveSibling(""), Causes.of(failed)));
        }
    }

    /** @throws WriteFailure unless all that is committed so far is on the disk */
    synchronized void confirm() {
        requireNoFailure();
        confirmedBytes = log.toFile().length();
    }

    /** Once the database is closed. A commit that was reported as failed must not come back, whole or in part. */
    synchronized void dropUnconfirmed() throws IOException {
        if (Files.exists(log)) {
            try (FileChannel file = FileChannel.open(log, StandardOpenOption.WRITE)) {
                file.truncate(confirmedBytes).force(true);
            }
        }
    }
}
