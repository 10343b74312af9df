package pl.zdroj.runs.preview;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import pl.zdroj.register.imports.ImportLog;
import pl.zdroj.register.imports.ImportedFiles;
import pl.zdroj.reports.customer.IssuedLists;
import pl.zdroj.reports.runfolder.RunSummary;
import pl.zdroj.runs.jobs.PreparedRun;
import pl.zdroj.runs.jobs.RunLauncher;
import pl.zdroj.runs.steps.PlannedTotals;

/**
 * Fills a review in, by running its order on a copy of the data.
 *
 * @param turn trials share a folder, so they go one at a time
 */
public record Trial(
        RunLauncher launcher,
        IssuedLists issued,
        ReviewRemarks remarks,
        PlannedTotals totals,
        ImportLog importLog,
        ReentrantLock turn) {
    Review fill(Review review, PreparedRun prepared) throws IOException {
        review.upload().ifPresent(upload -> prepared.uploading(upload.file().telling(review::add)));
        RunSummary summary = carryOut(review, prepared);
        long run = summary.run().id();
        issued.linesOfRun(run).forEach(review::add);
        remarks.addTo(review, summary.run());
        review.doubtedTariff = totals.hasDoubtedTariff(run);
        review.complete(
                summary,
                totals.wild(run),
                importLog
                        .last()
                        .filter(read -> read.run() == run)
                        .map(ImportedFiles::names)
                        .orElse(List.of()));
        return review;
    }

    private RunSummary carryOut(Review review, PreparedRun prepared) throws IOException {
        List<RunSummary> finished = new ArrayList<>();
        turn.lock();
        try {
            if (review.isOfARestart()) {
                return launcher.previewRestart(prepared);
            }
            launcher.preview(prepared, finished::add);
            return finished.get(0);
        } finally {
            turn.unlock();
        }
    }
}
