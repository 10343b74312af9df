package pl.zdroj.runs.jobs;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import pl.zdroj.invoicing.posting.Plans;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.OutputFolder;
import pl.zdroj.platform.change.RunFailed;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.InputFiles;
import pl.zdroj.register.imports.InputSource;
import pl.zdroj.register.imports.SortedInput;
import pl.zdroj.reports.runfolder.RunSummary;
import pl.zdroj.runs.steps.TotalCheck;

/** Carries an order out on one database, the real one or a copy: it first finishes an unfinished run, and then starts another if one is needed. */
public record RunLauncher(
        Database database,
        Runs runs,
        Plans plans,
        AuditLog auditLog,
        OutputFolder outputFolder,
        InputFiles inputFiles,
        RunPreconditions preconditions,
        TotalCheck totalCheck,
        JobStarter jobStarter) {
    /**
     * Tells of each run as it finishes.
     *
     * @throws Refusal also after an import, if the bills have risen wildly and so none was issued
     */
    public void issue(PreparedRun prepared, Consumer<RunSummary> finished) throws IOException {
        outputFolder.change(
                () -> {
                    perform(prepared, Purpose.ISSUE, finished);
                    return prepared;
                },
                prepared.progress::note);
    }

    /** Finishes the unfinished run, if there is one, with its own date, and starts no other. */
    public Optional<RunSummary> restart(PreparedRun prepared, ChangeAuthor by) throws IOException {
        Optional<Run> run = runs.unfinished();
        if (run.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(outputFolder.change(
                () -> {
                    auditLog.add(by, "restart", run.get().folder());
                    return resume(prepared, run.get(), Purpose.ISSUE);
                },
                prepared.progress::note));
    }

    /** The same calculation, on a copy of the data that is then thrown away. */
    public void preview(PreparedRun prepared, Consumer<RunSummary> finished) throws IOException {
        outputFolder.disagreement().forEach(prepared.progress::note);
        perform(prepared, Purpose.PREVIEW, finished);
    }

    /** The same for the rest of the unfinished run. */
    public RunSummary previewRestart(PreparedRun prepared) throws IOException {
        return resume(prepared, runs.unfinished().orElseThrow(() -> Refusal.of("restart.nothing")), Purpose.PREVIEW);
    }

    /** The import alone, on such a copy. Returns the run under which its findings are stored there. */
    Run check(PreparedRun prepared) throws IOException {
        runs.unfinished().ifPresent(runs::markFinished);
        start(prepared, prepared.order.request(), Purpose.CHECK);
        return runs.last().orElseThrow();
    }

    private void perform(PreparedRun prepared, Purpose purpose, Consumer<RunSummary> finished) throws IOException {
        LocalDate date = prepared.order.date();
        preconditions.requireInOrder(prepared.settings, date);
        RunRequest request = preconditions.requests().completed(prepared.order.request(), prepared.settings, date);
        Optional<Run> unfinished = runs.unfinished();
        if (unfinished.isPresent()) {
            Run run = unfinished.get();
            finished.accept(resume(prepared, run, purpose));
            // Starting it again on a later day, or for the sake of new files, would correct or write twice.
            boolean nothingNew = request.issuesEachTime()
                    || (run.date().equals(date)
                            && runs.billsBy(run, prepared.tariffs.tariffs())
                            && !inputFiles.hasNews(prepared.settings.inputSource()));
            if (run.request().equals(request) && nothingNew) {
                return;
            }
        }
        finished.accept(unlessStopped(start(prepared, request, purpose), purpose));
    }

    private RunSummary resume(PreparedRun prepared, Run run, Purpose purpose) throws IOException {
        prepared.progress.note(Text.of("run.resuming", run.date()));
        try (SortedInput files = run.imported() ? null : read(prepared.input(run.request(), purpose))) {
            return unlessStopped(launch(prepared, run, purpose, files), purpose);
        }
    }

    private Optional<RunSummary> start(PreparedRun prepared, RunRequest request, Purpose purpose) throws IOException {
        preconditions.requireBilledTariffs(prepared.tariffs.tariffs());
        try (SortedInput files = read(prepared.input(request, purpose))) {
            RunSettings settings = prepared.settings;
            Runnable begin = () -> runs.begin(
                    prepared.order.date(),
                    request,
                    prepared.tariffs.tariffs(),
                    settings.documents(),
                    folder -> isRunFolder(settings.output().resolve(folder)));
            ChangeAuthor by = prepared.order.by();
            if (by == null) {
                begin.run();
            } else {
                String subject = request.namedInvoice()
                        .or(request::uploadedFile)
                        .orElse(requireNonNullElse(request.account(), ""));
                auditLog.perform(by, request.action().code(), subject, begin);
            }
            prepared.begun = true;
            return launch(prepared, runs.last().orElseThrow(), purpose, files);
        } catch (RuntimeException failure) {
            if (prepared.begun && prepared.upload != null && purpose == Purpose.ISSUE) {
                prepared.progress.note(Text.of("upload.to_finish", prepared.upload.name()));
            }
            throw failure;
        }
    }

    private SortedInput read(InputSource input) throws IOException {
        return inputFiles.read(input, database.workFolder());
    }

    /** A check ends with its import, and so has no summary. */
    private Optional<RunSummary> launch(PreparedRun prepared, Run run, Purpose purpose, @Nullable SortedInput files)
            throws IOException {
        database.rememberHome();
        runs.beginAttempt(run);
        if (run.request().wasAbandoned()) {
            plans.discard();
        }
        List<RunSummary> written = new ArrayList<>();
        try {
            jobStarter.start(new RunAttempt(run, purpose, prepared, files, written::add));
        } catch (RunFailed failure) {
            try {
                runs.markFailed(run, Causes.of(failure));
            } catch (DataAccessException alsoDown) {
                failure.addSuppressed(alsoDown);
            }
            throw failure;
        }
        runs.markFinished(run);
        return written.stream().findFirst();
    }

    /** @throws Refusal if the run went no further than its import */
    private RunSummary unlessStopped(Optional<RunSummary> written, Purpose purpose) {
        RunSummary summary = written.orElseThrow();
        if (purpose == Purpose.ISSUE) {
            totalCheck.requireNotStopped(summary.run());
        }
        List<Text> unknown =
                preconditions.requests().chosenAccounts().unknown(summary.run().request());
        if (!unknown.isEmpty()) {
            throw new Refusal(
                    purpose == Purpose.ISSUE
                            ? ListUtils.union(unknown, List.of(Text.of("run.nobody_chosen")))
                            : unknown);
        }
        return summary;
    }

    /** Whether some run, perhaps of other data, has already written there. */
    private static boolean isRunFolder(Path folder) {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder, 3) : Stream.empty()) {
            return files.anyMatch(file -> Files.isRegularFile(file)
                    && List.of("csv", "pdf", "xml", "html", "txt").contains(FileNames.extension(file)));
        } catch (IOException | UncheckedIOException unreadable) {
            return true;
        }
    }
}
