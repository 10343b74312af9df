package pl.zdroj.app.wiring;

import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.CommandAttempt;
import pl.zdroj.platform.change.OutputFolder;
import pl.zdroj.platform.change.StorageWatch;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.MonthIndex;
import pl.zdroj.platform.db.Snapshots;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;

/** Makes the classes of {@code platform}. */
public final class PlatformWiring {
    final WriteLock lock;
    private final StorageWatch storage;
    final Snapshots snapshots;
    final MonthIndex monthIndex;
    final AuditLog auditLog;
    private final Wiring all;
    private final @Nullable CommandAttempt attempt;

    PlatformWiring(Wiring all, @Nullable CommandAttempt attempt) {
        this.all = all;
        snapshots = new Snapshots(all.sql);
        monthIndex = new MonthIndex(all.sql);
        auditLog = new AuditLog(all.sql);
        this.attempt = attempt;
        storage = new StorageWatch(all.job.home(), all.job.atStart().output());
        lock = new WriteLock(all.session, storage);
    }

    Books books() {
        return new Books(all.sql, lock, auditLog, outputFolder(), storage, all.job.home(), attempt);
    }

    OutputFolder outputFolder() {
        return new OutputFolder(
                all.sql,
                all.job.atStart().output(),
                () -> all.delivery().folderContents().unknown(),
                other -> all.on(other).platform.outputFolder());
    }

    public StorageWatch storageWatch() {
        return storage;
    }

    public WorkingDate workingDate() {
        Runs runs = new Runs(all.sql, snapshots);
        return new WorkingDate(all.clock, () -> runs.last().map(Run::date));
    }
}
