package pl.zdroj.runs.jobs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.io.function.IORunnable;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import pl.zdroj.delivery.files.FolderContents;
import pl.zdroj.invoicing.posting.Plans;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.change.RunFailed;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.Import;
import pl.zdroj.register.imports.InputSource;
import pl.zdroj.register.imports.SortedInput;
import pl.zdroj.register.imports.UploadedFile;
import pl.zdroj.register.store.ChosenAccounts;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.reports.runfolder.RunSummary;
import pl.zdroj.reports.runfolder.StoppedTotal;
import pl.zdroj.runs.steps.DoubtedTariffs;
import pl.zdroj.runs.steps.TotalCheck;
import pl.zdroj.tariffs.files.TariffFolders;

/** The way in for whoever wants a run: it first finishes an unfinished one, and then starts another if one is needed. */
public final class RunLauncher {
    private final Request given;
    private final RunSettings settings;
    private final TariffFolders shelf;
    private final LocalDate today;
    private @Nullable Money acceptedTotal;
    private @Nullable ChangeAuthor acceptedBy;
    private @Nullable UploadedFile upload;
    private boolean begun;

    /** @param hand who asks and why, if it is to be logged
     * @param language of the files that the run writes */
    public record Request(
            RunSettings settings,
            LocalDate date,
            RunRequest request,
            @Nullable ChangeAuthor hand,
            Language language,
            Progress progress,
            Map<String, String> environment) {}

    /** @throws Refusal if a tariff has a mistake, or the date is in the future */
    public RunLauncher(Request given, LocalDate today) {
        this.given = given;
        this.today = today;
        this.settings = given.settings();
        this.shelf = TariffFolders.read(settings.tariffs());
        RunPreconditions.requireNotAhead(settings, given.date(), today);
        RunPreconditions.requireNoTariffFarAhead(shelf, Days.later(today, given.date()));
    }

    /** Lets a run go on that was stopped for its total, provided that it still comes to this. */
    public RunLauncher accepting(@Nullable Money total, ChangeAuthor by) {
        acceptedTotal = total;
        acceptedBy = by;
        return this;
    }

    /** For a request to import this one file. */
    public RunLauncher uploading(UploadedFile file) {
        upload = file;
        return this;
    }

    /** Whether it has recorded a run of its own, which stays to be finished if it fails. */
    public boolean hasBegun() {
        return begun;
    }

    /**
     * Tells of each run as it finishes.
     *
     * @throws Refusal also after an import, if the bills have risen wildly and so none was issued
     */
    public void issue(Database database, Consumer<RunSummary> finished) throws IOException {
        change(database, () -> perform(database, Purpose.ISSUE, attempt -> finished.accept(unlessStopped(attempt))));
    }

    /** Imports, but only if a file of accounts has changed: whoever sends a document again has often just mended its address. */
    public static void importMendedAccounts(Database database, Request given) throws IOException {
        Sql sql = database.sql();
        if (Import.hasUnreadAccounts(sql, given.settings().inputSource())) {
            new Runs(sql).requireNoneUnfinished();
            new RunLauncher(given, given.date())
                    .issue(database, summary -> given.progress().note(summary.headline()));
        }
    }

    /** Finishes the unfinished run, if there is one, with its own date, and starts no other. */
    public Optional<RunSummary> restart(Database database, ChangeAuthor hand) throws IOException {
        Optional<Run> run = new Runs(database.sql()).unfinished();
        if (run.isEmpty()) {
            return Optional.empty();
        }
        List<RunSummary> finished = new ArrayList<>();
        change(database, () -> {
            new AuditLog(database.sql()).add(hand, "restart", run.get().folder());
            finished.add(unlessStopped(resume(database, run.get(), Purpose.ISSUE)));
        });
        return finished.stream().findFirst();
    }

    private static RunSummary unlessStopped(RunAttempt attempt) {
        if (new StoppedTotal(attempt.sql).of(attempt.run.id()).isPresent()) {
            List<Text> reasons = new ArrayList<>(List.of(Text.of("total.stopped")));
            reasons.addAll(new TotalCheck(attempt.sql, attempt.run.id()).objections());
            List<Text> warnings = new Warnings(attempt.sql).general(attempt.run.id());
            reasons.addAll(new DoubtedTariffs(attempt.sql, attempt.run).among(warnings));
            reasons.addAll(ListUtils.removeAll(warnings, reasons));
            throw new Refusal(reasons);
        }
        return unlessMisnamed(attempt);
    }

    private static RunSummary unlessMisnamed(RunAttempt attempt) {
        List<Text> unknown = new ChosenAccounts(attempt.sql).unknown(attempt.run.request());
        if (!unknown.isEmpty()) {
            throw new Refusal(
                    attempt.purpose == Purpose.ISSUE
                            ? ListUtils.union(unknown, List.of(Text.of("run.nobody_chosen")))
                            : unknown);
        }
        return requireNonNull(attempt.summary);
    }

    private void change(Database database, IORunnable work) throws IOException {
        FolderContents.watched(database.sql(), settings.output())
                .change(
                        () -> {
                            work.run();
                            return database;
                        },
                        given.progress()::note);
    }

    /** The same calculation, on a copy of the data that is then thrown away. */
    public void preview(Database scratch, Consumer<RunSummary> finished) throws IOException {
        FolderContents.watched(scratch.sql(), settings.output()).disagreement().forEach(given.progress()::note);
        perform(scratch, Purpose.PREVIEW, attempt -> finished.accept(unlessMisnamed(attempt)));
    }

    /** The same for the rest of the unfinished run. */
    public RunSummary previewRestart(Database scratch) throws IOException {
        Run run = new Runs(scratch.sql()).unfinished().orElseThrow(() -> Refusal.of("restart.nothing"));
        return unlessMisnamed(resume(scratch, run, Purpose.PREVIEW));
    }

    /** The total for which the run would be stopped, unless a person accepts it. */
    public static Optional<Money> wildTotal(Sql sql, Run run) {
        return new TotalCheck(sql, run.id()).wild();
    }

    /** Whether the run would be stopped for a doubt about a tariff. */
    public static boolean hasDoubtedTariff(Sql sql, Run run) {
        return new TotalCheck(sql, run.id()).hasDoubtedTariff();
    }

    /** The import alone, on such a copy. Returns the run under which its findings are stored there. */
    public Run check(Database scratch) throws IOException {
        Runs runs = new Runs(scratch.sql());
        runs.unfinished().ifPresent(runs::markFinished);
        start(scratch, given.request(), Purpose.CHECK);
        return runs.last().orElseThrow();
    }

    private void perform(Database database, Purpose purpose, Consumer<RunAttempt> finished) throws IOException {
        Sql sql = database.sql();
        Runs runs = new Runs(sql);
        RunPreconditions.requireInOrder(sql, settings, given.date());
        RunRequest request = RunPreconditions.aimed(sql, settings, given.request(), given.date());
        Optional<Run> unfinished = runs.unfinished();
        if (unfinished.isPresent()) {
            Run run = unfinished.get();
            finished.accept(resume(database, run, purpose));
            // Starting it again on a later day, or for the sake of new files, would correct or write twice.
            boolean nothingNew = request.issuesEachTime()
                    || (run.date().equals(given.date())
                            && runs.billsBy(run, shelf.tariffs())
                            && !SortedInput.hasNews(sql, settings.inputSource()));
            if (run.request().equals(request) && nothingNew) {
                return;
            }
        }
        finished.accept(start(database, request, purpose));
    }

    private RunAttempt resume(Database database, Run run, Purpose purpose) throws IOException {
        given.progress().note(Text.of("run.resuming", run.date()));
        try (SortedInput staging = run.imported() ? null : SortedInput.read(database, source(run.request(), purpose))) {
            return launch(database, new RunAttempt(database.sql(), run, given, purpose, shelf, staging, today));
        }
    }

    private RunAttempt start(Database database, RunRequest request, Purpose purpose) throws IOException {
        RunPreconditions.requireBilledTariffs(database.sql(), shelf.tariffs());
        try (SortedInput staging = SortedInput.read(database, source(request, purpose))) {
            Runs runs = new Runs(database.sql());
            Runnable begin = () -> runs.begin(
                    given.date(),
                    request,
                    shelf.tariffs(),
                    settings.issuer(),
                    folder -> RunPreconditions.isRunFolder(settings.output().resolve(folder)));
            if (given.hand() == null) {
                begin.run();
            } else {
                new AuditLog(database.sql())
                        .perform(
                                given.hand(),
                                request.action().code(),
                                request.namedInvoice()
                                        .or(request::uploadedFile)
                                        .orElse(requireNonNullElse(request.account(), "")),
                                begin);
            }
            begun = true;
            Run run = runs.last().orElseThrow();
            return launch(database, new RunAttempt(database.sql(), run, given, purpose, shelf, staging, today));
        } catch (RuntimeException failure) {
            if (begun && upload != null && purpose == Purpose.ISSUE) {
                given.progress().note(Text.of("upload.to_finish", upload.name()));
            }
            throw failure;
        }
    }

    private InputSource source(RunRequest request, Purpose purpose) {
        InputSource all = settings.inputSource().forRun(shelf.tariffs(), given.hand(), purpose == Purpose.CHECK);
        return request.uploadedFile()
                .flatMap(name -> Optional.ofNullable(upload)
                        .filter(file -> file.name().equals(name))
                        .or(() -> UploadedFile.placed(all.folder(), name)))
                .map(all::only)
                .orElse(all);
    }

    private RunAttempt launch(Database database, RunAttempt attempt) throws IOException {
        attempt.acceptedTotal = acceptedTotal;
        attempt.acceptedBy = acceptedBy;
        database.rememberHome();
        Runs runs = new Runs(database.sql());
        runs.beginAttempt(attempt.run);
        if (attempt.run.request().wasAbandoned()) {
            new Plans(database.sql()).discard();
        }
        try {
            JobStarter.start(database, attempt);
        } catch (RunFailed failure) {
            try {
                runs.markFailed(attempt.run, Causes.of(failure));
            } catch (DataAccessException alsoDown) {
                failure.addSuppressed(alsoDown);
            }
            throw failure;
        }
        runs.markFinished(attempt.run);
        return attempt;
    }
}
