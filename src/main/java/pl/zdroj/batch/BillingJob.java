package pl.zdroj.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.builder.SimpleJobBuilder;
import org.springframework.batch.core.listener.StepExecutionListener;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.scope.context.StepSynchronizationManager;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.PartitionStepBuilder;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.support.IteratorItemReader;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.delivery.DocumentFiles;
import pl.zdroj.delivery.LetterFiles;
import pl.zdroj.intake.Import;
import pl.zdroj.intake.OwnerRows;
import pl.zdroj.intake.Staging;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.invoicing.Draft;
import pl.zdroj.invoicing.Posting;
import pl.zdroj.journal.Journal;
import pl.zdroj.ledger.RunFolder;
import pl.zdroj.rating.Mandate;
import pl.zdroj.receivables.Booking;
import pl.zdroj.receivables.Dunning;
import pl.zdroj.settings.WorkerSettings;
import pl.zdroj.store.Pages;
import pl.zdroj.store.Plans;
import pl.zdroj.store.Run;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Sql;
import pl.zdroj.store.Unbooked;

/**
 * import → book → rate → post → render → ledger. Each step reads what the one before committed and finds its remaining work by
 * state in the database, never by an offset, so running any of them again is harmless.
 */
@Configuration(proxyBeanMethods = false)
class BillingJob {
    static final String NAME = "billing";

    private final Attempt attempt;
    private final Sql sql;
    private final Run run;
    private final JobRepository repository;

    BillingJob(Attempt attempt, JobRepository repository) {
        this.attempt = attempt;
        this.sql = attempt.sql;
        this.run = attempt.run;
        this.repository = repository;
    }

    @Bean
    Job billing(Step ratePartition, Step renderPartition) {
        List<Step> steps = new ArrayList<>(attempt.staging == null ? List.of() : importing(attempt.staging));
        if (attempt.purpose != Purpose.CHECK) {
            steps.add(book());
            if (run.mandate().writesLetters()) {
                steps.add(letters());
            } else if (run.mandate().action() != Mandate.Action.IMPORT) {
                steps.addAll(invoicing(ratePartition, renderPartition));
            }
            steps.add(ledger());
        }
        SimpleJobBuilder job = new JobBuilder(NAME, repository).start(steps.get(0));
        steps.stream().skip(1).forEach(job::next);
        return job.build();
    }

    /** The files may have changed since an attempt that merged them, so both steps run until the second has finished. */
    private List<Step> importing(Staging staging) {
        Import imported = new Import(sql, run, staging);
        Step merge = new StepBuilder("import", repository)
                .<OwnerRows, OwnerRows>chunk(Sql.PAGE)
                .transactionManager(sql.transactions())
                .reader(staging::next)
                .writer(chunk -> {
                    imported.merge(chunk.getItems());
                    attempt.progress.advance(
                            chunk.getItems().stream().mapToLong(OwnerRows::size).sum());
                })
                .listener(stage(Progress.Stage.IMPORT, () -> {
                    imported.begin();
                    return staging.count();
                }))
                .allowStartIfComplete(true)
                .build();
        Step complete = new StepBuilder("completeImport", repository)
                .tasklet((contribution, context) -> {
                    imported.complete(attempt.shelf);
                    return RepeatStatus.FINISHED;
                })
                .allowStartIfComplete(true)
                .build();
        return List.of(merge, complete);
    }

    private List<Step> invoicing(Step ratePartition, Step renderPartition) {
        return attempt.purpose == Purpose.ISSUE
                ? List.of(rate(ratePartition), post(), render(renderPartition))
                : List.of(rate(ratePartition), post());
    }

    /** Before any bill, since a bill shows the balance. */
    private Step book() {
        Unbooked unbooked = new Unbooked(sql);
        Booking booking = new Booking(sql, run);
        return inOrder(Progress.Stage.BOOK, unbooked.upTo(run.date()), booking::book, () -> {
            booking.prepare();
            return unbooked.countUpTo(run.date());
        });
    }

    private Step letters() {
        Journal journal = new Journal(sql);
        String only = run.mandate().account();
        Supplier<Dunning> dunning = SingletonSupplier.of(() -> new Dunning(sql, run));
        LetterFiles files = new LetterFiles(sql, new Documents(sql).issuer(run.id()));
        return inOrder(
                Progress.Stage.LETTERS,
                only == null ? Pages.flat(journal.accounts()) : List.of(only),
                accounts -> files.write(
                        attempt.purpose == Purpose.ISSUE ? attempt.folder() : null,
                        dunning.get().issue(accounts)),
                () -> only == null ? journal.countAccounts() : 1);
    }

    private Step rate(Step partition) {
        Plans plans = new Plans(sql);
        Supplier<Long> due = SingletonSupplier.of(() -> plans.countUnplanned(run));
        return partitioned(
                Progress.Stage.RATE,
                partition,
                attempt.settings.threads(),
                due::get,
                parts -> plans.split(run, due.get(), parts).stream()
                        .map(range -> context(range.after(), range.last()))
                        .toList());
    }

    /** One thread, in the order of accounts: that is what gives the same inputs the same numbers. */
    private Step post() {
        Plans plans = new Plans(sql);
        Supplier<Posting> posting = SingletonSupplier.of(() -> new Posting(sql, run));
        return inOrder(
                Progress.Stage.POST,
                plans.waiting(Draft.class),
                chunk -> posting.get().post(chunk),
                plans::count);
    }

    @FunctionalInterface
    private interface ChunkWriter<T> {
        void write(List<T> items) throws IOException;
    }

    private <T> Step inOrder(Progress.Stage stage, Iterable<T> work, ChunkWriter<T> writer, LongSupplier total) {
        return new StepBuilder(stage.code(), repository)
                .<T, T>chunk(Sql.PAGE)
                .transactionManager(sql.transactions())
                .reader(new IteratorItemReader<>(work))
                .writer(chunk -> writer.write(List.copyOf(chunk.getItems())))
                .listener(PartitionSteps.counting(attempt.progress))
                .listener(stage(stage, total))
                .build();
    }

    private Step render(Step partition) {
        // One more than the cores, since at any time one of them may be waiting for the disk.
        return partitioned(
                Progress.Stage.RENDER,
                partition,
                attempt.settings.threads() + 1,
                () -> new DocumentFiles(sql).countUnwritten(documents()),
                parts -> documents().split(parts).stream()
                        .map(range -> context(range.after(), range.last()))
                        .toList());
    }

    private Step ledger() {
        RunFolder folder = new RunFolder(sql, run, attempt.folder(), attempt.settings.csv(), attempt.language);
        return new StepBuilder("ledger", repository)
                .tasklet((contribution, context) -> {
                    attempt.summary = attempt.purpose == Purpose.ISSUE
                            ? folder.write(attempt.progress::advance)
                            : folder.writePreview(attempt.progress::advance);
                    return RepeatStatus.FINISHED;
                })
                .listener(stage(Progress.Stage.LEDGER, () -> documents().count()))
                .allowStartIfComplete(true)
                .build();
    }

    private Documents.Range documents() {
        return new Documents(sql).ofRun(run.id());
    }

    private Step partitioned(
            Progress.Stage stage,
            Step partition,
            int threads,
            LongSupplier total,
            IntFunction<List<ExecutionContext>> split) {
        // Each attempt cuts what is left afresh. Under the old names, Spring Batch would bring back the old ranges.
        Partitioner partitioner = parts -> {
            long execution = requireNonNull(StepSynchronizationManager.getContext())
                    .getStepExecution()
                    .getJobExecution()
                    .getId();
            Map<String, ExecutionContext> partitions = new LinkedHashMap<>();
            split.apply(parts).forEach(context -> partitions.put(execution + "." + partitions.size(), context));
            return partitions;
        };
        PartitionStepBuilder step = new StepBuilder(stage.code(), repository)
                .partitioner(partition.getName(), partitioner)
                .listener(stage(stage, total));
        WorkerSettings workers = attempt.workers();
        return workers != null
                ? step.partitionHandler(new RemotePartitions(attempt, workers, repository, partition.getName()))
                        .build()
                : step.step(partition)
                        .gridSize(threads)
                        .taskExecutor(new SimpleAsyncTaskExecutor(stage.code() + "-"))
                        .build();
    }

    private ExecutionContext context(Object after, Object last) {
        return new ExecutionContext(Map.of(
                PartitionSteps.RUN,
                run.id(),
                PartitionSteps.ATTEMPT,
                new Runs(sql).attempt(run.id()),
                PartitionSteps.AFTER,
                after,
                PartitionSteps.LAST,
                last));
    }

    private StepExecutionListener stage(Progress.Stage stage, LongSupplier total) {
        return new StepExecutionListener() {
            @Override
            public void beforeStep(StepExecution step) {
                attempt.progress.begin(stage, total.getAsLong());
            }

            @Override
            public ExitStatus afterStep(StepExecution step) {
                attempt.progress.end();
                return step.getExitStatus();
            }
        };
    }
}
