package pl.zdroj.runs.jobs;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.RunRules;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.DatabaseSession;
import pl.zdroj.platform.change.OutputFolder;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.DatabaseMove;
import pl.zdroj.platform.db.Snapshots;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.FromSql;
import pl.zdroj.register.imports.RejectedRows;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.reports.runfolder.RunSummary;
import pl.zdroj.reports.runfolder.StoppedTotal;
import pl.zdroj.runs.workers.Worker;
import pl.zdroj.runs.workers.WorkerSettings;
import pl.zdroj.tariffs.files.TariffAcceptances;
import pl.zdroj.tariffs.model.TariffDoubt;

/** Starting, trying out and finishing runs: imports, billing, corrections and letters. */
public record BillingRuns(
        Sql sql,
        DatabaseSession session,
        WriteLock lock,
        Books books,
        OutputFolder outputFolder,
        WorkingDate workingDate,
        TariffAcceptances acceptances,
        OutboxService outboxService,
        Supplier<RunSettings> runSettings,
        DataLocation home,
        Map<String, String> environment,
        Function<Database, BillingRuns> onCopy,
        Language language) {

    /** The same, writing its runs' files in another language. */
    public BillingRuns in(Language other) {
        return new BillingRuns(
                sql,
                session,
                lock,
                books,
                outputFolder,
                workingDate,
                acceptances,
                outboxService,
                runSettings,
                home,
                environment,
                onCopy,
                other);
    }

    /** @param error whether it will hold an account or reject a row, rather than only look odd */
    public record Finding(boolean error, @Nullable String account, Text message) {}

    /** Finishes any unfinished run first, and tells of each as it ends. */
    public void issue(RunOrder order, Progress progress, Consumer<RunSummary> finished) throws IOException {
        RunLauncher billing = billing(order, progress);
        if (canStartWithNoData(order.request())) {
            session.openOrMake(outputFolder);
        }
        lock.run(database -> {
            if (order.request().issuesEachTime()) {
                issueOnce(billing, database, order.request(), progress, finished);
            } else {
                billing.issue(database, finished);
            }
            return billing;
        });
    }

    /** A command may be cut off after its run has finished, as while it sends. */
    private void issueOnce(
            RunLauncher billing, Database database, RunRequest asked, Progress progress, Consumer<RunSummary> finished)
            throws IOException {
        Optional<ChangeResult> earlier = books.doneEarlier();
        if (earlier.isPresent() && new Runs(sql).unfinished().isEmpty()) {
            progress.note(earlier.get().message());
            return;
        }
        billing.issue(database, summary -> {
            RunRequest done = summary.run().request();
            if (done.equals(asked)
                    || (done.namedInvoice().isPresent() && done.namedInvoice().equals(asked.namedInvoice()))) {
                books.noteLastAct();
            }
            finished.accept(summary);
        });
    }

    /** The same on a copy of the data, which is then thrown away. */
    public void preview(RunOrder order, Progress progress, Consumer<RunSummary> finished) throws IOException {
        RunLauncher billing = billing(order, progress);
        if (!canStartWithNoData(order.request())) {
            session.requireExisting();
        }
        try (Database copy = copyOfData()) {
            billing.preview(copy, finished);
        }
    }

    private static boolean canStartWithNoData(RunRequest request) {
        return request.bills() || request.action() == RunAction.IMPORT;
    }

    /** None if no run is unfinished. */
    public Optional<RunSummary> restart(ChangeAuthor by, Progress progress) throws IOException {
        RunLauncher billing = billing(new RunOrder(RunRequest.Billing.ALL, workingDate.today(), by), progress);
        return lock.run(database -> billing.restart(database, by));
    }

    /** The last run again, for a person who has seen the total for which it was stopped. */
    public RunOrder acceptingStopped(LocalDate date, Money total, ChangeAuthor by) throws IOException {
        Run stopped = new Runs(sql)
                .last()
                .filter(run -> new StoppedTotal(sql).of(run.id()).isPresent())
                .orElseThrow(() -> Refusal.of("console.no_page"));
        return new RunOrder(stopped.request(), date, by, new RunOrder.Acceptance(total, by), messageOf(stopped));
    }

    private String messageOf(Run run) throws IOException {
        DocumentSettings issuer = new Snapshots(sql).load(run.issuer(), DocumentSettings.class);
        String note = requireNonNullElse(issuer.note(), "");
        return Strings.CS.removeStart(
                note, requireNonNullElse(runSettings.get().issuer().note(), ""));
    }

    /** Imports into a copy of the data, and tells of everything that would go wrong. */
    public void check(Consumer<Finding> found) throws IOException {
        check(found, (sql, rules) -> {});
    }

    /** @param further what else is to be asked of that copy */
    public void check(Consumer<Finding> found, BiConsumer<Sql, Rules> further) throws IOException {
        RunLauncher billing = billing(new RunOrder(RunRequest.Billing.ALL, workingDate.today(), null), Progress.SILENT);
        try (Database copy = copyOfData()) {
            onCopy.apply(copy).checkOwnData(billing, copy, found, further);
        }
    }

    private void checkOwnData(
            RunLauncher billing, Database copy, Consumer<Finding> found, BiConsumer<Sql, Rules> further)
            throws IOException {
        List<Text> behind = outputFolder.disagreement();
        if (!behind.isEmpty()) {
            found.accept(new Finding(true, null, Text.join("\n", behind)));
        }
        outboxService.certificateEnd().ifPresent(end -> found.accept(new Finding(end.past(), null, end.message())));
        Run run = billing.check(copy);
        new RejectedRows(sql).of(run.id()).forEach(row -> found.accept(new Finding(true, null, row.placed())));
        List<Text> stopping =
                acceptances
                        .ahead(
                                new Runs(sql).tariffs(run),
                                run.date(),
                                runSettings.get().issuer().rehearsal())
                        .stream()
                        .map(TariffDoubt::question)
                        .toList();
        Set<Warning> told = new HashSet<>();
        for (Warning warning : new Warnings(sql).of(run.id())) {
            found.accept(new Finding(stopping.contains(warning.message()), warning.account(), warning.message()));
            told.add(warning);
        }
        FromSql.registerCheck(sql).findings(RunRules.of(sql, run), finding -> {
            if (!told.contains(new Warning(finding.account(), finding.message()))) {
                found.accept(new Finding(finding.holds(), finding.account(), finding.message()));
            }
        });
        further.accept(sql, RunRules.of(sql, run));
    }

    /** Like {@link #issue}, but it finishes nobody else's run. */
    public void issueAlone(RunOrder order, Progress progress, Consumer<RunSummary> finished) throws IOException {
        RunLauncher billing = billing(order, progress);
        lock.run(database -> {
            new Runs(database.sql()).requireNoneUnfinished();
            billing.issue(database, finished);
            return billing;
        });
    }

    /** Gives up the unfinished run, if it has issued nothing. {@link #restart} then finishes its import. */
    public Proposal abandon() {
        return books.propose(by -> {
            Run run = new Runs(sql).unfinished().orElseThrow(() -> Refusal.of("restart.nothing"));
            long issued = new Documents(sql).ofRun(run.id()).count()
                    + new Letters(sql).sums(run.id()).documents();
            if (issued > 0) {
                throw Refusal.of("abandon.has_issued", run.date(), issued);
            }
            new AuditLog(sql).perform(by, "abandon", run.folder(), () -> new Runs(sql).abandon(run));
            return ChangeResult.of(List.of(
                    Text.of(
                            "abandon.effect",
                            run.folder(),
                            run.request().action().label()),
                    Text.of("abandon.import")));
        });
    }

    /** Carries out partitions for a run in another process, until this one is stopped. It tells its data folder once attached. */
    public void work(Consumer<Path> whenAttached, Consumer<Text> log) throws InterruptedException {
        WorkerSettings workers =
                Optional.ofNullable(runSettings.get().workers()).orElseThrow(() -> Refusal.of("workers.unset"));
        try (Database database = Database.attach(home)) {
            whenAttached.accept(home.folder());
            new Worker(database, runSettings.get(), log).serve(workers, environment);
        }
    }

    /** Whoever sends a document again has often just mended its address. */
    public void importMendedAccounts(Progress progress) throws IOException {
        RunLauncher.Request request =
                request(new RunOrder(RunRequest.Importing.ALL, workingDate.get(), null), progress);
        lock.change(database -> {
            RunLauncher.importMendedAccounts(database, request);
            return request;
        });
    }

    private Database copyOfData() throws IOException {
        if (session.isConsoles()) {
            return lock.change(Database::scratchCopy);
        }
        DatabaseMove.requireOne(home);
        return Database.scratchCopyOf(home);
    }

    public RunLauncher billing(RunOrder order, Progress progress) {
        RunLauncher billing = new RunLauncher(request(order, progress), workingDate.today());
        RunOrder.Acceptance accepted = order.accepted();
        return accepted == null ? billing : billing.accepting(accepted.total(), accepted.by());
    }

    private RunLauncher.Request request(RunOrder order, Progress progress) {
        return new RunLauncher.Request(
                order.message().isEmpty()
                        ? runSettings.get()
                        : runSettings.get().saying(order.message()),
                order.date(),
                order.request(),
                order.by(),
                language,
                progress,
                environment);
    }

    /** @param task the kind of work in the background that a person has stopped */
    public void logStop(ChangeAuthor by, String task) throws IOException {
        books.logBeside(by, "stop " + task, "");
    }
}
