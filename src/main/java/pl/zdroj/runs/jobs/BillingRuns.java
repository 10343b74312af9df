package pl.zdroj.runs.jobs;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;
import pl.zdroj.app.wiring.Office;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.DatabaseMove;
import pl.zdroj.platform.db.Snapshots;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.Mandate;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.register.checks.RegisterCheck;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.RejectedRows;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.reports.runfolder.RunSummary;
import pl.zdroj.reports.runfolder.StoppedTotal;
import pl.zdroj.runs.workers.Worker;
import pl.zdroj.runs.workers.WorkerSettings;
import pl.zdroj.tariffs.files.TariffAcceptances;
import pl.zdroj.tariffs.model.TariffDoubt;

/** Starting, trying out and finishing runs: imports, billing, corrections and letters. */
public final class BillingRuns {
    private final Office office;
    private final Language language;

    public BillingRuns(Office office, Language language) {
        this.office = office;
        this.language = language;
    }

    /** @param error whether it will hold an account or reject a row, rather than only look odd */
    public record Finding(boolean error, @Nullable String account, Text message) {}

    /** Finishes any unfinished run first, and tells of each as it ends. */
    public void issue(RunOrder order, Progress progress, Consumer<RunSummary> finished) throws IOException {
        RunLauncher billing = billing(order, progress);
        if (canStartWithNoData(order.mandate())) {
            office.data.openOrMake(office.job.output());
        }
        office.turns.run(database -> {
            if (order.mandate().issuesEachTime()) {
                issueOnce(billing, database, order.mandate(), progress, finished);
            } else {
                billing.issue(database, finished);
            }
            return billing;
        });
    }

    /** A command may be cut off after its run has finished, as while it sends. */
    private void issueOnce(
            RunLauncher billing, Database database, Mandate asked, Progress progress, Consumer<RunSummary> finished)
            throws IOException {
        Sql sql = database.sql();
        Optional<ChangeResult> earlier = office.changes.doneEarlier(sql);
        if (earlier.isPresent() && new Runs(sql).unfinished().isEmpty()) {
            progress.note(earlier.get().message());
            return;
        }
        billing.issue(database, summary -> {
            Mandate done = summary.run().mandate();
            if (done.equals(asked) || (done.invoice() != null && done.invoice().equals(asked.invoice()))) {
                office.changes.noteLastAct(sql);
            }
            finished.accept(summary);
        });
    }

    /** The same on a copy of the data, which is then thrown away. */
    public void preview(RunOrder order, Progress progress, Consumer<RunSummary> finished) throws IOException {
        RunLauncher billing = billing(order, progress);
        if (!canStartWithNoData(order.mandate())) {
            office.data.requireExisting();
        }
        try (Database copy = copyOfData()) {
            billing.preview(copy, finished);
        }
    }

    private static boolean canStartWithNoData(Mandate mandate) {
        return mandate.bills() || mandate.action() == Mandate.Action.IMPORT;
    }

    /** None if no run is unfinished. */
    public Optional<RunSummary> restart(ChangeAuthor by, Progress progress) throws IOException {
        RunLauncher billing = billing(new RunOrder(Mandate.BILL, office.today(), by), progress);
        return office.turns.run(database -> billing.restart(database, by));
    }

    /** The last run again, for a person who has seen the total for which it was stopped. */
    public RunOrder acceptingStopped(LocalDate date, Money total, ChangeAuthor by) throws IOException {
        Run stopped = office.turns
                .read(sql -> new Runs(sql)
                        .last()
                        .filter(run -> new StoppedTotal(sql).of(run.id()).isPresent()))
                .orElseThrow(() -> Refusal.of("console.no_page"));
        return new RunOrder(stopped.mandate(), date, by, new RunOrder.Acceptance(total, by), messageOf(stopped));
    }

    private String messageOf(Run run) throws IOException {
        DocumentSettings issuer =
                office.turns.read(sql -> new Snapshots(sql).load(run.issuer(), DocumentSettings.class));
        String note = requireNonNullElse(issuer.note(), "");
        return Strings.CS.removeStart(
                note, requireNonNullElse(office.settings().issuer().note(), ""));
    }

    /** Imports into a copy of the data, and tells of everything that would go wrong. */
    public void check(Consumer<Finding> found) throws IOException {
        check(found, (sql, rules) -> {});
    }

    /** @param further what else is to be asked of that copy */
    public void check(Consumer<Finding> found, BiConsumer<Sql, Rules> further) throws IOException {
        RunLauncher billing = billing(new RunOrder(Mandate.BILL, office.today(), null), Progress.SILENT);
        try (Database copy = copyOfData()) {
            Sql sql = copy.sql();
            List<Text> behind = office.output(sql).disagreement();
            if (!behind.isEmpty()) {
                found.accept(new Finding(true, null, Text.join("\n", behind)));
            }
            office.outbox()
                    .certificateEnd()
                    .ifPresent(end -> found.accept(new Finding(end.past(), null, end.message())));
            Run run = billing.check(copy);
            new RejectedRows(sql).of(run.id()).forEach(row -> found.accept(new Finding(true, null, row.placed())));
            List<Text> stopping = new TariffAcceptances(sql)
                            .ahead(
                                    new Runs(sql).tariffs(run),
                                    run.date(),
                                    office.settings().issuer().rehearsal())
                            .stream()
                            .map(TariffDoubt::question)
                            .toList();
            Set<Warning> told = new HashSet<>();
            for (Warning warning : new Warnings(sql).of(run.id())) {
                found.accept(new Finding(stopping.contains(warning.message()), warning.account(), warning.message()));
                told.add(warning);
            }
            new RegisterCheck(sql, RunLauncher.rulesOf(sql, run)).findings(finding -> {
                if (!told.contains(new Warning(finding.account(), finding.message()))) {
                    found.accept(new Finding(finding.holds(), finding.account(), finding.message()));
                }
            });
            further.accept(sql, RunLauncher.rulesOf(sql, run));
        }
    }

    /** Like {@link #issue}, but it finishes nobody else's run. */
    public void issueAlone(RunOrder order, Progress progress, Consumer<RunSummary> finished) throws IOException {
        RunLauncher billing = billing(order, progress);
        office.turns.run(database -> {
            new Runs(database.sql()).requireNoneUnfinished();
            billing.issue(database, finished);
            return billing;
        });
    }

    /** Gives up the unfinished run, if it has issued nothing. {@link #restart} then finishes its import. */
    public Proposal abandon() {
        return Proposal.of(office, (sql, by) -> {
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
                            Words.of(run.mandate().action())),
                    Text.of("abandon.import")));
        });
    }

    /** Carries out partitions for a run in another process, until this one is stopped. */
    public void work(Runnable whenAttached, Consumer<Text> log) throws InterruptedException {
        WorkerSettings workers =
                Optional.ofNullable(office.job.workers()).orElseThrow(() -> Refusal.of("workers.unset"));
        try (Database database = Database.attach(office.home())) {
            whenAttached.run();
            new Worker(database, office.job, log).serve(workers, office.environment);
        }
    }

    /** Whoever sends a document again has often just mended its address. */
    public void importMendedAccounts(Progress progress) throws IOException {
        RunLauncher.Request request = request(new RunOrder(Mandate.IMPORT, office.workingDate(), null), progress);
        office.turns.change(database -> {
            RunLauncher.importMendedAccounts(database, request);
            return request;
        });
    }

    private Database copyOfData() throws IOException {
        if (office.data.isConsoles()) {
            return office.turns.change(Database::scratchCopy);
        }
        DatabaseMove.requireOne(office.home());
        return Database.scratchCopyOf(office.home());
    }

    public RunLauncher billing(RunOrder order, Progress progress) {
        RunLauncher billing = new RunLauncher(request(order, progress), office.today());
        RunOrder.Acceptance accepted = order.accepted();
        return accepted == null ? billing : billing.accepting(accepted.total(), accepted.by());
    }

    private RunLauncher.Request request(RunOrder order, Progress progress) {
        return new RunLauncher.Request(
                order.message().isEmpty()
                        ? office.settings()
                        : office.settings().saying(order.message()),
                order.date(),
                order.mandate(),
                order.by(),
                language,
                progress,
                office.environment);
    }
}
