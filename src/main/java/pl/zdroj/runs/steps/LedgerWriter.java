package pl.zdroj.runs.steps;

import java.io.IOException;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import pl.zdroj.invoicing.documents.Cancellations;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.reports.runfolder.RunFolder;
import pl.zdroj.runs.jobs.RunAttempt;

/** Writes the run's ledger, lists and report. Each is one file, so this is one piece of work and not chunks. */
public record LedgerWriter(RunAttempt attempt, Warnings warnings, Cancellations cancellations, RunFolder folder)
        implements Tasklet {
    @Override
    public RepeatStatus execute(StepContribution contribution, ChunkContext context) throws IOException {
        warnings.addOnce(
                attempt.run().id(), cancellations.warningsFor(attempt.run().request()));
        RunFolder.Target to =
                new RunFolder.Target(attempt.folder(), attempt.settings().csv(), attempt.language());
        attempt.written()
                .accept(
                        attempt.issues()
                                ? folder.write(attempt.run(), to, attempt.progress()::advance)
                                : folder.writePreview(attempt.run(), to, attempt.progress()::advance));
        return RepeatStatus.FINISHED;
    }
}
