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
import pl.zdroj.tariffs.files.TariffFolders;

/** Makes the use cases of {@code runs}. What works inside a run comes from a {@link JobWiring}. */
public final class RunsWiring {
    private final ReentrantLock trials = new ReentrantLock(true);
    private final Wiring all;
    private final RegisterWiring register;
    private final Supplier<RunSettings> settings;

    RunsWiring(Wiring all) {
        this.all = all;
        register = all.register();
        settings = all.setting(JobSettings::forRuns);
    }

    private JobWiring on(Database database) {
        return new JobWiring(all, database);
    }

    public BillingRuns billingRuns() {
        return new BillingRuns(
                all.session,
                all.platform.lock,
                all.platform.books(),
                all.platform.workingDate(),
                register.runs,
                register.inputFiles(),
                settings,
                all.language,
                database -> on(database).launcher());
    }

    public DryRuns dryRuns() {
        return new DryRuns(
                all.session, all.platform.lock, all.job.home(), billingRuns(), copy -> on(copy).inputCheck());
    }

    public StoppedRuns stoppedRuns() {
        return new StoppedRuns(
                all.platform.books(),
                register.runs,
                all.invoicing().documents,
                all.receivables().letters,
                all.reports().stoppedTotal(),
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
                all.sql,
                register.waitingRows,
                all.platform.workingDate(),
                billingRuns(),
                all.setting(JobSettings::inputSource),
                all.setting(job -> TariffFolders.read(job.tariffs())),
                all.setting(JobSettings::input));
    }

    public LastImport lastImport() {
        return new LastImport(
                all.sql,
                all.platform.books(),
                all.platform.workingDate(),
                register.runs,
                register.importLog,
                register.importUndo(),
                register.unbooked,
                all.receivables()::paymentBooker,
                register.accountStates,
                holdReview(),
                all.setting(JobSettings::inputSource));
    }

    HoldReview holdReview() {
        return new HoldReview(
                all.sql,
                register.accountStates,
                register.accountLinks,
                register.accountDataLoader,
                register.holds,
                all.invoicing().runRules());
    }

    public Reviews reviews() {
        return new Reviews(
                all.platform.lock,
                all.platform.workingDate(),
                register.runs,
                billingRuns(),
                uploads(),
                new ReviewBasis(register.runs, all.platform.auditLog, () -> IssuedSoFar.of(all.sql), settings),
                copy -> on(copy).trial(trials));
    }

    public HeldAccounts heldAccounts() {
        return new HeldAccounts(
                all.sql,
                register.holds,
                register.currentAccounts(),
                all.invoicing().cancellations());
    }

    public HoldService holdService() {
        return new HoldService(
                all.platform.workingDate(),
                register.runs,
                register.accountStates,
                register.accountDataLoader,
                register.waitingRows,
                register.holdCheck());
    }

    NameChanges nameChanges() {
        return new NameChanges(
                register.accountDataLoader,
                register.accountLinks,
                register.accountStates,
                account -> all.reports()
                        .ownDataLoader()
                        .of(account, all.platform.workingDate().get()),
                account -> new NewcomerEdits(register.inputRows, register.history, account),
                register.manualEdits(),
                all.invoicing().jobRules(),
                register.holdCheck(),
                register.registerChange());
    }

    public CustomerChanges customerChanges() {
        return new CustomerChanges(
                register.accountDataLoader,
                all.platform.books(),
                all.platform.workingDate(),
                all.invoicing().jobRules(),
                register.registerChange(),
                nameChanges(),
                billingRuns());
    }
}
