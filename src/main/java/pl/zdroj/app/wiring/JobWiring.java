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
final class JobWiring extends ModuleWiring {
    private final Database database;
    private final PlannedTotals totals = new PlannedTotals(sql);

    JobWiring(Wiring process, Database database) {
        super(process.on(database));
        this.database = database;
    }

    RunLauncher launcher() {
        return new RunLauncher(
                database,
                register().runs,
                invoicing().plans,
                auditLog,
                outputFolder(),
                register().inputFiles(),
                preconditions(),
                totalCheck(),
                new JobStarter(database, this::steps));
    }

    InputCheck inputCheck() {
        return new InputCheck(
                launcher(),
                delivery().outboxService(),
                register().rejectedRows,
                register().warnings,
                tariffs().tariffAcceptances(),
                invoicing().runRules(),
                register().registerCheck());
    }

    Trial trial(ReentrantLock turn) {
        ReviewRemarks remarks = new ReviewRemarks(
                sql,
                register().rejectedRows,
                register().holds,
                register().warnings,
                register().chosenAccounts,
                register().accountDataLoader,
                invoicing().runRules(),
                register().registerCheck());
        return new Trial(launcher(), reports().issuedLists(), remarks, totals, register().importLog, turn);
    }

    Worker worker(Consumer<Text> log) {
        return new Worker(
                database,
                register().runs,
                partitionSteps(Progress.SILENT, true),
                all.job.now().forRuns(),
                log);
    }

    private RunPreconditions preconditions() {
        RequestChecks requests = new RequestChecks(
                register().runs,
                invoicing().documents,
                register().oldInvoices,
                invoicing().cancellations(),
                register().chosenAccounts,
                register().inputFiles(),
                new LetterChecks(receivables().debtors()));
        return new RunPreconditions(
                register().runs,
                invoicing().documents,
                receivables().letters,
                ledger().journal,
                invoicing().numberSeries,
                register().accountStates,
                register().importLog,
                requests);
    }

    private TotalCheck totalCheck() {
        return new TotalCheck(
                sql,
                totals,
                new DoubtedTariffs(
                        register().runs,
                        invoicing().documents,
                        invoicing().plans,
                        tariffs().tariffAcceptances()),
                invoicing().plans,
                run -> invoicing()
                        .numberSeries
                        .doubts(invoicing().documents.settingsOf(run.id()).numbering(), run.date()),
                reports().stoppedTotal(),
                register().warnings,
                auditLog);
    }

    private List<Object> steps(RunAttempt attempt) {
        Run run = attempt.run();
        return List.of(
                new ImportSteps(
                        attempt,
                        sql,
                        register().runs,
                        register().importer(),
                        invoicing().runRules(),
                        runs().holdReview(),
                        register().unbooked,
                        () -> receivables().paymentBooker(run)),
                new IssuingSteps(
                        new Partitioning(attempt, sql, register().runs, all.job.environment()),
                        invoicing().plans,
                        totalCheck(),
                        invoicing().documents,
                        delivery().documentFiles(),
                        () -> invoicing().posting(run)),
                partitionSteps(attempt.progress(), false),
                writingSteps(attempt));
    }

    private PartitionSteps partitionSteps(Progress progress, boolean remote) {
        return new PartitionSteps(
                sql,
                register().runs,
                invoicing().runRules(),
                (run, range) -> new DueAccountReader(
                        invoicing().plans, register().accountLinks, register().accountDataLoader, run, range),
                run -> new DraftWriter(invoicing().plans, totals, run),
                invoicing().documents,
                delivery().documentFiles(),
                output,
                progress,
                remote);
    }

    private WritingSteps writingSteps(RunAttempt attempt) {
        Run run = attempt.run();
        return new WritingSteps(
                attempt,
                sql,
                invoicing().documents,
                new DebtorReader(ledger().journal, run),
                new LetterWriter(
                        attempt,
                        SingletonSupplier.of(() -> receivables().dunning(run)),
                        reports().unclaimedSubsidies(),
                        invoicing().documents,
                        delivery().letterFiles()),
                new LedgerWriter(
                        attempt,
                        register().warnings,
                        invoicing().cancellations(),
                        reports().runFolder()));
    }
}
