package pl.zdroj.runs.preview;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Function;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.history.Runs;
import pl.zdroj.reports.runfolder.RunSummary;
import pl.zdroj.runs.jobs.BillingRuns;
import pl.zdroj.runs.jobs.PreparedRun;
import pl.zdroj.runs.jobs.RunOrder;
import pl.zdroj.runs.uploads.Uploads;

/** Shows what a run or an upload would do, and then does just that. */
public record Reviews(
        WriteLock lock,
        WorkingDate workingDate,
        Runs runs,
        BillingRuns billingRuns,
        Uploads uploads,
        ReviewBasis basis,
        Function<Database, Trial> trialOn) {
    public Review ofRun(RunOrder order, Progress progress) throws IOException {
        return prepare(new Review(order, false, null), progress);
    }

    public Review ofRestart(Language language, Progress progress) throws IOException {
        return prepare(new Review(billingRuns.plainOrder(null).in(language), true, null), progress);
    }

    public Review ofUpload(Uploads.Received upload, Language language, Progress progress) throws IOException {
        RunOrder order = new RunOrder(RunRequest.Importing.of(upload.file().name()), workingDate.get(), null);
        return prepare(new Review(order.in(language), false, upload), progress);
    }

    private Review prepare(Review review, Progress progress) throws IOException {
        try (Database copy = lock.change(database -> {
            review.basis = basis.now();
            return copyFor(review, database);
        })) {
            return fill(review, copy, progress);
        } catch (IOException | RuntimeException e) {
            review.close();
            throw e;
        }
    }

    private Database copyFor(Review review, Database database) throws IOException {
        if (!review.isOfARestart()) {
            runs.requireNoneUnfinished();
        }
        return database.scratchCopy();
    }

    private Review fill(Review review, Database copy, Progress progress) throws IOException {
        return trialOn.apply(copy).fill(review, billingRuns.prepare(review.order, progress));
    }

    /**
     * If anything has changed since the trial, it is made again, with everybody else kept out from then until the run ends.
     *
     * @param acceptsTotal whether the person has accepted a total that has risen wildly
     * @throws Refusal if it would now do anything else
     */
    public void confirm(
            Review seen,
            ChangeAuthor by,
            boolean acceptsTotal,
            Language language,
            Progress progress,
            Consumer<RunSummary> finished)
            throws IOException {
        Money accepted = acceptsTotal ? seen.wildTotal().orElse(null) : null;
        PreparedRun prepared =
                billingRuns.prepare(seen.order.confirmedBy(by, accepted).in(language), progress);
        billingRuns.exclusively(launcher -> {
            requireAsSeen(seen, launcher.database(), progress);
            if (seen.isOfARestart()) {
                launcher.restart(prepared, by).ifPresent(finished);
            } else if (seen.upload != null) {
                uploads.apply(seen.upload, prepared, launcher, by, finished);
            } else {
                launcher.issue(prepared, finished);
            }
        });
    }

    private void requireAsSeen(Review seen, Database database, Progress progress) throws IOException {
        if (!basis.now().equals(seen.basis)) {
            try (Review now = new Review(seen.order, seen.isOfARestart(), seen.upload);
                    Database copy = copyFor(seen, database)) {
                if (!fill(now, copy, progress).comesToTheSameAs(seen)) {
                    throw Refusal.of("proposal.outdated");
                }
            }
        }
    }
}
