package pl.zdroj.runs.jobs;

import java.util.List;
import org.springframework.batch.core.job.builder.FlowBuilder;
import org.springframework.batch.core.job.flow.Flow;
import org.springframework.batch.core.job.flow.FlowExecutionStatus;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import pl.zdroj.invoicing.documents.RunRules;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.receivables.payments.PaymentBooker;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.Import;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.SortedInput;
import pl.zdroj.register.imports.UpgradeTask;
import pl.zdroj.register.store.Unbooked;
import pl.zdroj.runs.steps.HoldReview;
import pl.zdroj.runs.steps.InputRowReader;
import pl.zdroj.runs.steps.InputRowWriter;
import pl.zdroj.runs.steps.PaymentWriter;
import pl.zdroj.runs.steps.UnbookedPaymentReader;

/** The steps that every job begins with. */
@Lazy
@Configuration(proxyBeanMethods = false)
class ImportSteps {
    private final RunAttempt attempt;
    private final JobRepository repository;

    ImportSteps(RunAttempt attempt, JobRepository repository) {
        this.attempt = attempt;
        this.repository = repository;
    }

    /** The files may have changed since an attempt that merged them, so both steps run until the second has finished. */
    @Bean
    Flow importFiles() {
        FlowBuilder<Flow> flow = new FlowBuilder<>("importFiles");
        SortedInput files = attempt.staging;
        if (files == null) {
            return flow.start((job, step) -> FlowExecutionStatus.COMPLETED)
                    .on("*")
                    .end()
                    .build();
        }
        Import imported = attempt.importing(files);
        flow.start(mergeRows(imported, files));
        List<UpgradeTask> pending = UpgradeTask.pending(attempt.sql);
        if (!pending.isEmpty()) {
            flow.next(finishUpgrade(pending, files));
        }
        return flow.next(completeImport(imported)).build();
    }

    private Step finishUpgrade(List<UpgradeTask> tasks, SortedInput files) {
        return new StepBuilder("finishUpgrade", repository)
                .tasklet((contribution, context) -> {
                    tasks.forEach(task -> task.finish(attempt.sql, attempt.run.id(), files));
                    return RepeatStatus.FINISHED;
                })
                .allowStartIfComplete(true)
                .build();
    }

    private Step mergeRows(Import imported, SortedInput files) {
        return new StepBuilder("import", repository)
                .<List<IncomingRow>, List<IncomingRow>>chunk(Sql.PAGE)
                .transactionManager(attempt.sql.transactions())
                .reader(new InputRowReader(files))
                .writer(new InputRowWriter(imported, attempt.progress))
                .listener(StepProgress.ofStep(attempt.progress, Progress.Stage.IMPORT, () -> {
                    imported.begin();
                    return files.count();
                }))
                .allowStartIfComplete(true)
                .build();
    }

    private Step completeImport(Import imported) {
        return new StepBuilder("completeImport", repository)
                .tasklet((contribution, context) -> {
                    RunRules.followPolicy(attempt.sql, attempt.run);
                    imported.complete(attempt.shelf, attempt.settings.issuer().rehearsal());
                    return RepeatStatus.FINISHED;
                })
                .allowStartIfComplete(true)
                .build();
    }

    /** For a run that only imports. One that bills finds the holds as it goes. */
    @Bean
    Step reviewHolds() {
        HoldReview review = new HoldReview(attempt.sql, attempt.run, attempt.run.date());
        // An upload's preview shows only what its own rows cause.
        boolean wanted = (attempt.purpose == Purpose.ISSUE
                        || attempt.run.request().uploadedFile().isEmpty())
                && !onlyPaymentsAreNew();
        return new StepBuilder("reviewHolds", repository)
                .tasklet((contribution, context) -> {
                    if (wanted) {
                        review.carryOut(attempt.progress::advance);
                    }
                    return RepeatStatus.FINISHED;
                })
                .listener(StepProgress.ofStep(attempt.progress, Progress.Stage.RATE, () -> wanted ? review.count() : 0))
                .allowStartIfComplete(true)
                .build();
    }

    /** They change no hold, and whoever brings the day's statement should not wait for every due account to be rated. */
    private boolean onlyPaymentsAreNew() {
        return attempt.staging != null
                && attempt.staging.bringsOnlyPayments()
                && new Runs(attempt.sql)
                        .find(attempt.run.id() - 1)
                        .filter(before -> before.tariffs().equals(attempt.run.tariffs())
                                && before.issuer().equals(attempt.run.issuer()))
                        .isPresent();
    }

    /** Before any bill, since a bill shows the balance. */
    @Bean
    Step book() {
        UnbookedPaymentReader reader = new UnbookedPaymentReader(attempt.sql, attempt.run);
        PaymentBooker booking = new PaymentBooker(attempt.sql, attempt.run);
        return new StepBuilder("book", repository)
                .<Unbooked.Row, Unbooked.Row>chunk(Sql.PAGE)
                .transactionManager(attempt.sql.transactions())
                .reader(reader)
                .writer(new PaymentWriter(booking))
                .listener(StepProgress.ofStep(attempt.progress, Progress.Stage.BOOK, () -> {
                    booking.prepare();
                    return reader.count();
                }))
                .listener(StepProgress.<Unbooked.Row>ofChunks(attempt.progress, row -> 1))
                .build();
    }
}
