package pl.zdroj.runs.jobs;

import java.io.IOException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import pl.zdroj.platform.change.DatabaseSession;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.DatabaseMove;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.reports.runfolder.RunSummary;

/** Runs on a copy of the data, which is then thrown away. */
public record DryRuns(
        DatabaseSession session,
        WriteLock lock,
        DataLocation home,
        BillingRuns billingRuns,
        Function<Database, InputCheck> checkOn) {
    public void preview(RunOrder order, Progress progress, Consumer<RunSummary> finished) throws IOException {
        PreparedRun prepared = billingRuns.prepare(order, progress);
        if (!order.canStartWithNoData()) {
            session.requireExisting();
        }
        try (Database copy = copyOfData()) {
            billingRuns.launcherOn(copy).preview(prepared, finished);
        }
    }

    /** @param further what else is to be asked of the copy, once the files are in it */
    public void check(Consumer<InputCheck.Finding> found, BiConsumer<Database, Rules> further) throws IOException {
        PreparedRun prepared = billingRuns.prepare(billingRuns.plainOrder(null), Progress.SILENT);
        try (Database copy = copyOfData()) {
            further.accept(copy, checkOn.apply(copy).carryOut(prepared, found));
        }
    }

    private Database copyOfData() throws IOException {
        if (session.isConsoles()) {
            return lock.change(Database::scratchCopy);
        }
        DatabaseMove.requireOne(home);
        return Database.scratchCopyOf(home);
    }
}
