package pl.zdroj.app.wiring;

import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.history.Run;
import pl.zdroj.runs.jobs.ImportSteps;
import pl.zdroj.runs.jobs.InputCheck;
import pl.zdroj.runs.jobs.IssuingSteps;
import pl.zdroj.runs.jobs.JobStarter;
import pl.zdroj.runs.jobs.LetterChecks;
import pl.zdroj.runs.jobs.PartitionSteps;
import pl.zdroj.runs.jobs.Partitioning;
import pl.zdroj.runs.jobs.RequestChecks;
import pl.zdroj.runs.jobs.RunAttempt;
import pl.zdroj.runs.jobs.RunLauncher;
import pl.zdroj.runs.jobs.RunPreconditions;
import pl.zdroj.runs.jobs.WritingSteps;
import pl.zdroj.runs.preview.ReviewRemarks;
import pl.zdroj.runs.preview.Trial;
import pl.zdroj.runs.steps.DebtorReader;
import pl.zdroj.runs.steps.DoubtedTariffs;
import pl.zdroj.runs.steps.DraftWriter;
import pl.zdroj.runs.steps.DueAccountReader;
import pl.zdroj.runs.steps.LedgerWriter;
import pl.zdroj.runs.steps.LetterWriter;
import pl.zdroj.runs.steps.PlannedTotals;
import pl.zdroj.runs.steps.TotalCheck;
import pl.zdroj.runs.workers.Worker;

/** Makes what a run works with, on the database that it runs on: the real one, a trial's copy, or a worker's connection. */
final class JobWiring {
    private final Database database;
    private final Wiring all;
    private final RegisterWiring register;
    private final InvoicingWiring invoicing;
    private final PlannedTotals totals;

    JobWiring(Wiring process, Database database) {
        this.database = database;
        all = process.on(database);
        register = all.register();
        invoicing = all.invoicing();
        totals = new PlannedTotals(all.sql);
    }

    RunLauncher launcher() {
        return new RunLauncher(
                database,
                register.runs,
                invoicing.plans,
                all.platform.auditLog,
                all.platform.outputFolder(),
                register.inputFiles(),
                preconditions(),
                totalCheck(),
                new JobStarter(database, this::steps));
    }

    InputCheck inputCheck() {
        return new InputCheck(
                launcher(),
                all.delivery().outboxService(),
                register.rejectedRows,
                register.warnings,
                all.tariffs().tariffAcceptances(),
                invoicing.runRules(),
                register.registerCheck());
    }

    Trial trial(ReentrantLock turn) {
        ReviewRemarks remarks = new ReviewRemarks(
                all.sql,
                register.rejectedRows,
                register.holds,
                register.warnings,
                register.chosenAccounts,
                register.accountDataLoader,
                invoicing.runRules(),
                register.registerCheck());
        return new Trial(launcher(), all.reports().issuedLists(), remarks, totals, register.importLog, turn);
    }

    Worker worker(Consumer<Text> log) {
        return new Worker(
                database,
                register.runs,
                partitionSteps(Progress.SILENT, true),
                all.job.now().forRuns(),
                log);
    }

    private RunPreconditions preconditions() {
        RequestChecks requests = new RequestChecks(
                register.runs,
                invoicing.documents,
                register.oldInvoices,
                invoicing.cancellations(),
                register.chosenAccounts,
                register.inputFiles(),
                new LetterChecks(all.receivables().debtors()));
        return new RunPreconditions(
                register.runs,
                invoicing.documents,
                all.receivables().letters,
                all.ledger().journal,
                invoicing.numberSeries,
                register.accountStates,
                register.importLog,
                requests);
    }

    private TotalCheck totalCheck() {
        return new TotalCheck(
                all.sql,
                totals,
                new DoubtedTariffs(
                        register.runs,
                        invoicing.documents,
                        invoicing.plans,
                        all.tariffs().tariffAcceptances()),
                invoicing.plans,
                run -> invoicing.numberSeries.doubts(
                        invoicing.documents.settingsOf(run.id()).numbering(), run.date()),
                all.reports().stoppedTotal(),
                register.warnings,
                all.platform.auditLog);
    }

    private List<Object> steps(RunAttempt attempt) {
        Run run = attempt.run();
        return List.of(
                new ImportSteps(
                        attempt,
                        all.sql,
                        register.runs,
                        register.importer(),
                        invoicing.runRules(),
                        all.runs().holdReview(),
                        register.unbooked,
                        () -> all.receivables().paymentBooker(run)),
                new IssuingSteps(
                        new Partitioning(attempt, all.sql, register.runs, all.job.environment()),
                        invoicing.plans,
                        totalCheck(),
                        invoicing.documents,
                        all.delivery().documentFiles(),
                        () -> invoicing.posting(run)),
                partitionSteps(attempt.progress(), false),
                writingSteps(attempt));
    }

    private PartitionSteps partitionSteps(Progress progress, boolean remote) {
        return new PartitionSteps(
                all.sql,
                register.runs,
                invoicing.runRules(),
                (run, range) -> new DueAccountReader(
                        invoicing.plans, register.accountLinks, register.accountDataLoader, run, range),
                run -> new DraftWriter(invoicing.plans, totals, run),
                invoicing.documents,
                all.delivery().documentFiles(),
                all.job.atStart().output(),
                progress,
                remote);
    }

    private WritingSteps writingSteps(RunAttempt attempt) {
        Run run = attempt.run();
        return new WritingSteps(
                attempt,
                all.sql,
                invoicing.documents,
                new DebtorReader(all.ledger().journal, run),
                new LetterWriter(
                        attempt,
                        SingletonSupplier.of(() -> all.receivables().dunning(run)),
                        all.reports().unclaimedSubsidies(),
                        invoicing.documents,
                        all.delivery().letterFiles()),
                new LedgerWriter(
                        attempt,
                        register.warnings,
                        invoicing.cancellations(),
                        all.reports().runFolder()));
    }
}
