package pl.zdroj.runs.jobs;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.lang3.Strings;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.reports.runfolder.StoppedTotal;

/** What a person can do about a run that has not gone through, besides finishing it. */
public record StoppedRuns(
        Books books,
        Runs runs,
        Documents documents,
        Letters letters,
        StoppedTotal stoppedTotal,
        Supplier<RunSettings> runSettings) {
    /** The last run again, for a person who has seen the total for which it was stopped. */
    public RunOrder accepting(LocalDate date, Money total, ChangeAuthor by) {
        Run stopped = runs.last()
                .filter(run -> stoppedTotal.of(run.id()).isPresent())
                .orElseThrow(() -> Refusal.of("console.no_page"));
        String message = Strings.CS.removeStart(
                requireNonNullElse(documents.settingsOf(stopped.id()).note(), ""),
                requireNonNullElse(runSettings.get().documents().note(), ""));
        return new RunOrder(stopped.request(), date, by).confirmedBy(by, total).saying(message);
    }

    /** Gives up the unfinished run, if it has issued nothing. {@link BillingRuns#restart} then finishes its import. */
    public Proposal abandon() {
        return books.propose(by -> {
            Run run = runs.unfinished().orElseThrow(() -> Refusal.of("restart.nothing"));
            long issued =
                    documents.ofRun(run.id()).count() + letters.sums(run.id()).documents();
            if (issued > 0) {
                throw Refusal.of("abandon.has_issued", run.date(), issued);
            }
            runs.abandon(run);
            return ChangeResult.of(List.of(
                            Text.of(
                                    "abandon.effect",
                                    run.folder(),
                                    run.request().action().label()),
                            Text.of("abandon.import")))
                    .logging("abandon", run.folder());
        });
    }
}
