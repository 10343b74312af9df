package pl.zdroj.runs.jobs;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.DatabaseSession;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.InputFiles;
import pl.zdroj.reports.runfolder.RunSummary;

/** Starting and finishing runs: imports, billing, corrections and letters. */
public record BillingRuns(
        DatabaseSession session,
        WriteLock lock,
        Books books,
        WorkingDate workingDate,
        Runs runs,
        InputFiles inputFiles,
        Supplier<RunSettings> runSettings,
        Language language,
        Function<Database, RunLauncher> launchers) {
    /** Finishes any unfinished run first, and tells of each as it ends. */
    public void issue(RunOrder order, Progress progress, Consumer<RunSummary> finished) throws IOException {
        PreparedRun prepared = prepare(order, progress);
        if (order.canStartWithNoData()) {
            session.openOrMake(books.output());
        }
        exclusively(launcher -> {
            if (order.request().issuesEachTime()) {
                issueOnce(launcher, prepared, finished);
            } else {
                launcher.issue(prepared, finished);
            }
        });
    }

    /** A command may be cut off after its run has finished, as while it sends. */
    private void issueOnce(RunLauncher launcher, PreparedRun prepared, Consumer<RunSummary> finished)
            throws IOException {
        Optional<ChangeResult> earlier = books.doneEarlier();
        if (earlier.isPresent() && runs.unfinished().isEmpty()) {
            prepared.progress.note(earlier.get().message());
            return;
        }
        RunRequest wanted = prepared.order.request();
        launcher.issue(prepared, summary -> {
            RunRequest done = summary.run().request();
            if (done.equals(wanted)
                    || (done.namedInvoice().isPresent() && done.namedInvoice().equals(wanted.namedInvoice()))) {
                books.noteLastAct();
            }
            finished.accept(summary);
        });
    }

    /** Like {@link #issue}, but it finishes nobody else's run. */
    public void issueAlone(RunOrder order, Progress progress, Consumer<RunSummary> finished) throws IOException {
        PreparedRun prepared = prepare(order, progress);
        exclusively(launcher -> {
            runs.requireNoneUnfinished();
            launcher.issue(prepared, finished);
        });
    }

    /** None if no run is unfinished. */
    public Optional<RunSummary> restart(ChangeAuthor by, Language ofFiles, Progress progress) throws IOException {
        PreparedRun prepared = prepare(plainOrder(by).in(ofFiles), progress);
        return lock.run(database -> launcherOn(database).restart(prepared, by));
    }

    /** Imports, but only if a file of accounts has changed: whoever sends a document again has often just mended its address. */
    public void importMendedAccounts(Progress progress) throws IOException {
        RunSettings settings = runSettings.get();
        LocalDate date = workingDate.get();
        lock.change(database -> {
            if (inputFiles.hasUnreadAccounts(settings.inputSource())) {
                runs.requireNoneUnfinished();
                RunOrder order = new RunOrder(RunRequest.Importing.ALL, date, null);
                launcherOn(database)
                        .issue(
                                new PreparedRun(order, settings, date, language, progress),
                                summary -> progress.note(summary.headline()));
            }
            return database;
        });
    }

    /** @throws Refusal if a tariff has a mistake, or the date is in the future */
    public PreparedRun prepare(RunOrder order, Progress progress) {
        return new PreparedRun(order, runSettings.get(), workingDate.today(), language, progress);
    }

    /** To bill everybody today. A check and a restart go by it, having no order of their own. */
    public RunOrder plainOrder(@Nullable ChangeAuthor by) {
        return new RunOrder(RunRequest.Billing.ALL, workingDate.today(), by);
    }

    RunLauncher launcherOn(Database database) {
        return launchers.apply(database);
    }

    /** On the real data, with every other change kept out. */
    public void exclusively(IOConsumer<RunLauncher> work) throws IOException {
        lock.run(database -> {
            work.accept(launcherOn(database));
            return database;
        });
    }

    /** @param task the kind of work in the background that a person has stopped */
    public void logStop(ChangeAuthor by, String task) throws IOException {
        books.logBeside(by, "stop " + task, "");
    }
}
