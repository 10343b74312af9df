package pl.zdroj.runs.jobs;

import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.runs.steps.DebtorReader;
import pl.zdroj.runs.steps.LedgerWriter;
import pl.zdroj.runs.steps.LetterWriter;

/** The steps that write letters, and the run's own files. */
@Lazy
@Configuration(proxyBeanMethods = false)
public record WritingSteps(
        RunAttempt attempt,
        Sql sql,
        Documents documents,
        DebtorReader debtorReader,
        LetterWriter letterWriter,
        LedgerWriter ledgerWriter) {
    @Bean
    Step writeLetters(JobRepository repository) {

        return new StepBuilder("letters", repository)
                .<String, String>chunk(Sql.PAGE)
                .transactionManager(sql.transactions())
                .reader(debtorReader)
                .writer(letterWriter)
                .listener(StepProgress.ofStep(attempt.progress(), Progress.Stage.LETTERS, debtorReader::count))
                .listener(StepProgress.<String>ofChunks(attempt.progress(), account -> 1))
                .build();
    }

    @Bean
    Step ledger(JobRepository repository) {
        return new StepBuilder("ledger", repository)
                .tasklet(ledgerWriter)
                .listener(StepProgress.ofStep(
                        attempt.progress(),
                        Progress.Stage.LEDGER,
                        () -> documents.ofRun(attempt.run().id()).count()))
                .allowStartIfComplete(true)
                .build();
    }
}
