package pl.zdroj.runs.jobs;

import java.util.List;
import java.util.function.Supplier;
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
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.Import;
import pl.zdroj.register.imports.Importer;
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
public record ImportSteps(
        RunAttempt attempt,
        Sql sql,
        Runs runs,
        Importer importer,
        RunRules runRules,
        HoldReview holdReview,
        Unbooked unbooked,
        Supplier<PaymentBooker> booker) {
    /** The files may have changed since an attempt that merged them, so both steps run until the second has finished. */
    @Bean
    Flow importFiles(JobRepository repository) {
        FlowBuilder<Flow> flow = new FlowBuilder<>("importFiles");
        SortedInput files = attempt.files();
        if (files == null) {
            return flow.start((job, step) -> FlowExecutionStatus.COMPLETED)
                    .on("*")
                    .end()
                    .build();
        }
        Import imported = importer.start(
                attempt.run(), files, attempt.settings().isRehearsal() ? null : attempt.prepared().today);
        flow.start(mergeRows(repository, imported, files));
        List<UpgradeTask> pending = UpgradeTask.pending(sql);
        if (!pending.isEmpty()) {
            flow.next(finishUpgrade(repository, pending, files));
        }
        return flow.next(completeImport(repository, imported)).build();
    }

    private Step finishUpgrade(JobRepository repository, List<UpgradeTask> tasks, SortedInput files) {
        return new StepBuilder("finishUpgrade", repository)
                .tasklet((contribution, context) -> {
                    tasks.forEach(task -> task.finish(sql, attempt.run().id(), files));
                    return RepeatStatus.FINISHED;
                })
                .allowStartIfComplete(true)
                .build();
    }

    private Step mergeRows(JobRepository repository, Import imported, SortedInput files) {
        return new StepBuilder("import", repository)
                .<List<IncomingRow>, List<IncomingRow>>chunk(Sql.PAGE)
                .transactionManager(sql.transactions())
                .reader(new InputRowReader(files))
                .writer(new InputRowWriter(imported, attempt.progress()))
                .listener(StepProgress.ofStep(attempt.progress(), Progress.Stage.IMPORT, () -> {
                    imported.begin();
                    return files.count();
                }))
                .allowStartIfComplete(true)
                .build();
    }

    private Step completeImport(JobRepository repository, Import imported) {
        return new StepBuilder("completeImport", repository)
                .tasklet((contribution, context) -> {
                    runRules.followPolicy(attempt.run());
                    imported.complete(
                            attempt.prepared().tariffs, attempt.settings().isRehearsal());
                    return RepeatStatus.FINISHED;
                })
                .allowStartIfComplete(true)
                .build();
    }

    /** For a run that only imports. One that bills finds the holds as it goes. */
    @Bean
    Step reviewHolds(JobRepository repository) {
        Run run = attempt.run();
        // An upload's preview shows only what its own rows cause.
        boolean wanted =
                (attempt.issues() || attempt.run().request().uploadedFile().isEmpty()) && !onlyPaymentsAreNew();
        return new StepBuilder("reviewHolds", repository)
                .tasklet((contribution, context) -> {
                    if (wanted) {
                        holdReview.carryOut(run, run.date(), attempt.progress()::advance);
                    }
                    return RepeatStatus.FINISHED;
                })
                .listener(StepProgress.ofStep(
                        attempt.progress(), Progress.Stage.RATE, () -> wanted ? holdReview.count(run.date()) : 0))
                .allowStartIfComplete(true)
                .build();
    }

    /** They change no hold, and whoever brings the day's statement should not wait for every due account to be rated. */
    private boolean onlyPaymentsAreNew() {
        return attempt.files() != null
                && attempt.files().bringsOnlyPayments()
                && runs.find(attempt.run().id() - 1)
                        .filter(before -> before.tariffs().equals(attempt.run().tariffs())
                                && before.documentSettings()
                                        .equals(attempt.run().documentSettings()))
                        .isPresent();
    }

    /** Before any bill, since a bill shows the balance. */
    @Bean
    Step book(JobRepository repository) {
        UnbookedPaymentReader reader =
                new UnbookedPaymentReader(unbooked, attempt.run().date());
        PaymentBooker booking = booker.get();
        return new StepBuilder("book", repository)
                .<Unbooked.Row, Unbooked.Row>chunk(Sql.PAGE)
                .transactionManager(sql.transactions())
                .reader(reader)
                .writer(new PaymentWriter(booking))
                .listener(StepProgress.ofStep(attempt.progress(), Progress.Stage.BOOK, () -> {
                    booking.prepare();
                    return reader.count();
                }))
                .listener(StepProgress.<Unbooked.Row>ofChunks(attempt.progress(), row -> 1))
                .build();
    }
}
