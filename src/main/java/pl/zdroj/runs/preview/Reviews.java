package pl.zdroj.runs.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.collections4.IterableUtils;
import pl.zdroj.invoicing.documents.RunRules;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.IssuedSoFar;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Planner;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.FromSql;
import pl.zdroj.register.imports.ImportedFiles;
import pl.zdroj.register.imports.RejectedRows;
import pl.zdroj.register.store.ChosenAccounts;
import pl.zdroj.register.store.Holds;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.reports.customer.IssuedLists;
import pl.zdroj.reports.runfolder.RunSummary;
import pl.zdroj.runs.jobs.BillingRuns;
import pl.zdroj.runs.jobs.RunLauncher;
import pl.zdroj.runs.jobs.RunOrder;
import pl.zdroj.runs.jobs.RunSettings;
import pl.zdroj.runs.uploads.Uploads;

/**
 * Shows what a run or an upload would do, and then does just that.
 *
 * @param trials they share a folder, so they go one at a time
 */
public record Reviews(
        WriteLock lock,
        WorkingDate workingDate,
        BillingRuns runs,
        Uploads uploads,
        Supplier<RunSettings> runSettings,
        ReentrantLock trials) {

    /** The same, writing its runs' files in another language. */
    public Reviews in(Language language) {
        return new Reviews(lock, workingDate, runs.in(language), uploads, runSettings, trials);
    }

    public Review ofRun(RunOrder order, Progress progress) throws IOException {
        return prepare(new Review(order, null), progress);
    }

    public Review ofRestart(Progress progress) throws IOException {
        return prepare(new Review(null, null), progress);
    }

    public Review ofUpload(Uploads.Received upload, Progress progress) throws IOException {
        return prepare(
                new Review(
                        new RunOrder(RunRequest.Importing.of(upload.file().name()), workingDate.get(), null), upload),
                progress);
    }

    private Review prepare(Review review, Progress progress) throws IOException {
        try (Database copy = lock.change(database -> {
            review.basis = basis(database.sql());
            return copyFor(review, database);
        })) {
            return fill(review, copy, progress);
        } catch (IOException | RuntimeException e) {
            review.close();
            throw e;
        }
    }

    private static Database copyFor(Review review, Database database) throws IOException {
        if (!review.isOfARestart()) {
            new Runs(database.sql()).requireNoneUnfinished();
        }
        return database.scratchCopy();
    }

    private Review fill(Review review, Database copy, Progress progress) throws IOException {
        Sql sql = copy.sql();
        RunSummary summary = trial(review, copy, progress);
        Run run = summary.run();
        new IssuedLists(sql).linesOfRun(run.id()).forEach(review::add);
        if (review.upload != null) {
            check(review, sql, run);
        } else {
            new RejectedRows(sql)
                    .of(run.id())
                    .forEach(row -> review.add(new Review.Remark(Review.Remark.RemarkType.REJECTED, "", row.placed())));
            holdsOf(sql, run.request())
                    .forEach(held -> review.add(new Review.Remark(
                            Review.Remark.RemarkType.HELD,
                            held.account(),
                            held.hold().message())));
        }
        new Warnings(sql)
                .of(run.id())
                .forEach(warning -> review.add(new Review.Remark(
                        Review.Remark.RemarkType.WARNING,
                        requireNonNullElse(warning.account(), ""),
                        warning.message())));
        review.doubtedTariff = RunLauncher.hasDoubtedTariff(sql, run);
        review.complete(
                summary,
                RunLauncher.wildTotal(sql, run),
                ImportedFiles.last(sql)
                        .filter(read -> read.run() == run.id())
                        .map(ImportedFiles::names)
                        .orElse(List.of()));
        return review;
    }

    private RunSummary trial(Review review, Database copy, Progress progress) throws IOException {
        RunLauncher billing = runs.billing(
                requireNonNullElse(review.order, new RunOrder(RunRequest.Billing.ALL, workingDate.today(), null)),
                progress);
        review.upload().ifPresent(upload -> billing.uploading(upload.file().telling(review::add)));
        List<RunSummary> finished = new ArrayList<>();
        trials.lock();
        try {
            if (review.isOfARestart()) {
                return billing.previewRestart(copy);
            }
            billing.preview(copy, finished::add);
            return finished.get(0);
        } finally {
            trials.unlock();
        }
    }

    /** Of the accounts that the run is for. */
    private static Iterable<Holds.Held> holdsOf(Sql sql, RunRequest request) {
        if (!request.issuesDocuments()) {
            return List.of();
        }
        return IterableUtils.filteredIterable(
                new Holds(sql).all(),
                held -> request.account() != null
                        ? held.account().equals(request.account())
                        : request.only() == null || new ChosenAccounts(sql).has(held.account()));
    }

    /** What a check finds about the accounts that the file touches. */
    private static void check(Review review, Sql sql, Run run) throws IOException {
        ChosenAccounts touched = new ChosenAccounts(sql);
        List<String> page = new ArrayList<>();
        review.rows()
                .to(rows -> rows.forEach(row -> {
                    page.addAll(row.accounts());
                    if (page.size() >= Sql.PAGE) {
                        sql.inTransaction(() -> touched.addAlone(page));
                        page.clear();
                    }
                }));
        touched.addAlone(page);
        Rules rules = RunRules.of(sql, run);
        FromSql.registerCheck(sql)
                .findings(
                        rules,
                        touched.all(),
                        finding -> review.add(new Review.Remark(
                                finding.holds() ? Review.Remark.RemarkType.HELD : Review.Remark.RemarkType.WARNING,
                                finding.account(),
                                finding.message())));
        for (AccountData dossier : Pages.flat(Pages.mapped(touched.all(), new AccountDataLoader(sql)::of))) {
            Optional.ofNullable(dossier.past().staleSince())
                    .map(stale -> new Planner(rules, RunRequest.Billing.ALL)
                            .plan(dossier)
                            .hold())
                    .filter(hold -> hold.reason() == HoldReason.NEEDS_CORRECTION)
                    .ifPresent(hold ->
                            review.add(new Review.Remark(Review.Remark.RemarkType.HELD, dossier.id(), hold.message())));
        }
    }

    /**
     * If anything has changed since the trial, it is made again, with everybody else kept out from then until the run ends.
     *
     * @param acceptsTotal whether the person has accepted a total that has risen wildly
     * @throws Refusal if it would now do anything else
     */
    public void confirm(
            Review seen, ChangeAuthor by, boolean acceptsTotal, Progress progress, Consumer<RunSummary> finished)
            throws IOException {
        RunOrder asked = requireNonNullElse(seen.order, new RunOrder(RunRequest.Billing.ALL, workingDate.today(), by));
        RunLauncher billing = runs.billing(
                new RunOrder(
                        asked.request(),
                        asked.date(),
                        by,
                        seen.wildTotal()
                                .filter(total -> acceptsTotal)
                                .map(total -> new RunOrder.Acceptance(total, by))
                                .orElse(null),
                        asked.message()),
                progress);
        lock.run(database -> {
            requireAsSeen(seen, database, progress);
            if (seen.isOfARestart()) {
                billing.restart(database, by).ifPresent(finished);
            } else if (seen.upload != null) {
                uploads.apply(seen.upload, billing, database, by, finished);
            } else {
                billing.issue(database, finished);
            }
            return seen;
        });
    }

    private void requireAsSeen(Review seen, Database database, Progress progress) throws IOException {
        if (!basis(database.sql()).equals(seen.basis)) {
            try (Review now = new Review(seen.order, seen.upload);
                    Database copy = copyFor(seen, database)) {
                if (!fill(now, copy, progress).comesToTheSameAs(seen)) {
                    throw Refusal.of("proposal.outdated");
                }
            }
        }
    }

    /** It changes with anything that a run goes by. Whatever a person changes is logged, and a send counts its deliveries. */
    private String basis(Sql sql) throws IOException {

        MessageDigest files = DigestUtils.getSha256Digest();
        for (Path root : runSettings.get().sources()) {
            try (Stream<Path> found =
                    Files.exists(root) ? Files.walk(root, FileVisitOption.FOLLOW_LINKS) : Stream.empty()) {
                found.sorted()
                        .map(Path::toFile)
                        .filter(File::isFile)
                        .forEach(file ->
                                files.update((file + " " + file.length() + " " + file.lastModified()).getBytes(UTF_8)));
            }
        }
        Optional<Run> last = new Runs(sql).last();
        return List.of(
                        HexFormat.of().formatHex(files.digest()),
                        last,
                        last.map(run -> new Runs(sql).attempt(run.id())),
                        new AuditLog(sql).before(Long.MAX_VALUE, 1),
                        IssuedSoFar.of(sql))
                .toString();
    }
}
