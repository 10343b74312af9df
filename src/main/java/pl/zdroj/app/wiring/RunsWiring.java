package pl.zdroj.app.wiring;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.platform.change.IssuedSoFar;
import pl.zdroj.platform.db.Database;
import pl.zdroj.register.edits.NewcomerEdits;
import pl.zdroj.runs.changes.CustomerChanges;
import pl.zdroj.runs.changes.HeldAccounts;
import pl.zdroj.runs.changes.HoldService;
import pl.zdroj.runs.changes.NameChanges;
import pl.zdroj.runs.jobs.BillingRuns;
import pl.zdroj.runs.jobs.DryRuns;
import pl.zdroj.runs.jobs.RunSettings;
import pl.zdroj.runs.jobs.StoppedRuns;
import pl.zdroj.runs.preview.ReviewBasis;
import pl.zdroj.runs.preview.Reviews;
import pl.zdroj.runs.steps.HoldReview;
import pl.zdroj.runs.uploads.LastImport;
import pl.zdroj.runs.uploads.Uploads;
import pl.zdroj.runs.workers.WorkerService;

/** Makes the use cases of {@code runs}. What works inside a run comes from a {@link JobWiring}. */
public final class RunsWiring extends ModuleWiring {
    private final ReentrantLock trials = new ReentrantLock(true);
    private final Supplier<RunSettings> settings = setting(JobSettings::forRuns);

    RunsWiring(Wiring all) {
        super(all);
    }

    private JobWiring on(Database database) {
        return new JobWiring(all, database);
    }

    public BillingRuns billingRuns() {
        return new BillingRuns(
                session,
                lock,
                books(),
                workingDate(),
                register().runs,
                register().inputFiles(),
                settings,
                all.language,
                database -> on(database).launcher());
    }

    public DryRuns dryRuns() {
        return new DryRuns(session, lock, all.job.home(), billingRuns(), copy -> on(copy).inputCheck());
    }

    public StoppedRuns stoppedRuns() {
        return new StoppedRuns(
                books(),
                register().runs,
                invoicing().documents,
                receivables().letters,
                reports().stoppedTotal(),
                settings);
    }

    public WorkerService workerService() {
        return new WorkerService(
                all.job.home(),
                all.job.environment(),
                settings,
                (database, log) -> on(database).worker(log));
    }

    public Uploads uploads() {
        return new Uploads(
                sql,
                register().waitingRows,
                workingDate(),
                billingRuns(),
                setting(JobSettings::inputSource),
                tariffFiles(),
                setting(JobSettings::input));
    }

    public LastImport lastImport() {
        return new LastImport(
                sql,
                books(),
                workingDate(),
                register().runs,
                register().importLog,
                register().importUndo(),
                register().unbooked,
                receivables()::paymentBooker,
                register().accountStates,
                holdReview(),
                setting(JobSettings::inputSource));
    }

    HoldReview holdReview() {
        return new HoldReview(
                sql,
                register().accountStates,
                register().accountLinks,
                register().accountDataLoader,
                register().holds,
                invoicing().runRules());
    }

    public Reviews reviews() {
        return new Reviews(
                lock,
                workingDate(),
                register().runs,
                billingRuns(),
                uploads(),
                new ReviewBasis(register().runs, auditLog, () -> IssuedSoFar.of(sql), settings),
                copy -> on(copy).trial(trials));
    }

    public HeldAccounts heldAccounts() {
        return new HeldAccounts(
                sql, register().holds, register().currentAccounts(), invoicing().cancellations());
    }

    public HoldService holdService() {
        return new HoldService(
                workingDate(),
                register().runs,
                register().accountStates,
                register().accountDataLoader,
                register().waitingRows,
                register().holdCheck());
    }

    NameChanges nameChanges() {
        return new NameChanges(
                register().accountDataLoader,
                register().accountLinks,
                register().accountStates,
                account -> reports().ownDataLoader().of(account, workingDate().get()),
                account -> new NewcomerEdits(register().inputRows, register().history, account),
                register().manualEdits(),
                invoicing().jobRules(),
                register().holdCheck(),
                register().registerChange());
    }

    public CustomerChanges customerChanges() {
        return new CustomerChanges(
                register().accountDataLoader,
                books(),
                workingDate(),
                invoicing().jobRules(),
                register().registerChange(),
                nameChanges(),
                billingRuns());
    }
}
