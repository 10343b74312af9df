package pl.zdroj.runs.jobs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.builder.FlowBuilder;
import org.springframework.batch.core.job.flow.Flow;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.scope.context.StepSynchronizationManager;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.ChunkOrientedStepBuilder;
import org.springframework.batch.core.step.builder.PartitionStepBuilder;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.delivery.files.DocumentFiles;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.posting.Draft;
import pl.zdroj.invoicing.posting.Plans;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.reports.runfolder.StoppedTotal;
import pl.zdroj.runs.steps.DebtorReader;
import pl.zdroj.runs.steps.DraftReader;
import pl.zdroj.runs.steps.EarlyRendering;
import pl.zdroj.runs.steps.LedgerWriter;
import pl.zdroj.runs.steps.LetterWriter;
import pl.zdroj.runs.steps.PostingWriter;
import pl.zdroj.runs.steps.TotalCheck;
import pl.zdroj.runs.workers.RemotePartitions;
import pl.zdroj.runs.workers.WorkerSettings;

/** The steps that issue documents and letters, in the order in which they run. */
@Lazy
@Configuration(proxyBeanMethods = false)
class IssuingSteps {
    private final RunAttempt attempt;
    private final Sql sql;
    private final Run run;
    private final Progress progress;
    private final JobRepository repository;

    /** Known once rating has begun. Counting the drafts after it would mean reading them all. */
    private @Nullable Long drafts;

    IssuingSteps(RunAttempt attempt, JobRepository repository) {
        this.attempt = attempt;
        this.sql = attempt.sql;
        this.run = attempt.run;
        this.progress = attempt.progress;
        this.repository = repository;
    }

    /** Once the total has been checked no account is rated again, or an invoice could be cancelled and reissued twice. */
    @Bean
    Step rate(Step ratePartition) {
        Plans plans = new Plans(sql);
        Supplier<Long> due =
                SingletonSupplier.of(() -> new TotalCheck(sql, run.id()).isDecided() ? 0 : plans.countUnplanned(run));
        return partitioned(
                Progress.Stage.RATE,
                ratePartition,
                () -> {
                    drafts = plans.count() + due.get();
                    return due.get();
                },
                parts -> plans.split(run, due.get(), parts).stream()
                        .map(range -> partition(range.after(), range.last()))
                        .toList());
    }

    @Bean
    Step checkTotal() {
        return new StepBuilder("checkTotal", repository)
                .tasklet((contribution, context) -> {
                    new TotalCheck(sql, run.id()).decide(attempt.purpose, attempt.acceptedTotal, attempt.acceptedBy);
                    new StoppedTotal(sql).of(run.id()).ifPresent(stopped -> drafts = 0L);
                    return RepeatStatus.FINISHED;
                })
                .build();
    }

    @Bean
    Step post() {
        return posting().build();
    }

    /** One thread, since numbers are given in order. */
    private ChunkOrientedStepBuilder<List<Draft>, List<Draft>> posting() {
        return new StepBuilder("post", repository)
                .<List<Draft>, List<Draft>>chunk(Sql.PAGE)
                .transactionManager(sql.transactions())
                .reader(new DraftReader(sql))
                .writer(new PostingWriter(sql, run))
                .listener(StepProgress.ofStep(
                        progress, Progress.Stage.POST, () -> drafts == null ? new Plans(sql).count() : drafts))
                .listener(StepProgress.<List<Draft>>ofChunks(progress, List::size));
    }

    /** Other threads begin to render what is posted. If one fails, the render step meets the same cause and reports it. */
    @Bean
    Flow postWhileRendering() {
        EarlyRendering early = new EarlyRendering(sql, run.id(), attempt.folder());
        List<Flow> flows = new ArrayList<>(List.of(new FlowBuilder<Flow>("post")
                .start(posting().listener(early.follower()).build())
                .build()));
        int helpers = attempt.settings.threads() == 1 || attempt.workers() != null ? 0 : threads();
        for (int helper = 0; helper < helpers; helper++) {
            Step rendering = new StepBuilder("post:render" + helper, repository)
                    .tasklet(early, sql.transactions())
                    .build();
            flows.add(new FlowBuilder<Flow>(rendering.getName())
                    .start(rendering)
                    .on("*")
                    .end()
                    .build());
        }
        return new FlowBuilder<Flow>("postWhileRendering")
                .split(new SimpleAsyncTaskExecutor("post-"))
                .add(flows.toArray(Flow[]::new))
                .build();
    }

    @Bean
    Step render(Step renderPartition) {
        DocumentFiles files = new DocumentFiles(sql);
        return partitioned(
                Progress.Stage.RENDER, renderPartition, () -> documents().count(), parts -> {
                    Documents.Range left = files.fromFirstUnwritten(documents());
                    progress.advance(documents().count() - files.countUnwritten(left));
                    return left.split(parts).stream()
                            .map(range -> partition(range.after(), range.last()))
                            .toList();
                });
    }

    @Bean
    Step writeLetters() {
        DebtorReader reader = new DebtorReader(sql, run);
        return new StepBuilder("letters", repository)
                .<String, String>chunk(Sql.PAGE)
                .transactionManager(sql.transactions())
                .reader(reader)
                .writer(new LetterWriter(attempt))
                .listener(StepProgress.ofStep(progress, Progress.Stage.LETTERS, reader::count))
                .listener(StepProgress.<String>ofChunks(progress, account -> 1))
                .build();
    }

    @Bean
    Step ledger() {
        return new StepBuilder("ledger", repository)
                .tasklet(new LedgerWriter(attempt))
                .listener(StepProgress.ofStep(
                        progress, Progress.Stage.LEDGER, () -> documents().count()))
                .allowStartIfComplete(true)
                .build();
    }

    private Documents.Range documents() {
        return new Documents(sql).ofRun(run.id());
    }

    /** On this machine's threads, or on workers if the job has them. */
    private Step partitioned(
            Progress.Stage stage, Step partition, LongSupplier total, IntFunction<List<ExecutionContext>> split) {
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
                .listener(StepProgress.ofStep(progress, stage, total));
        WorkerSettings workers = attempt.workers();
        return workers != null
                ? step.partitionHandler(new RemotePartitions(attempt, workers, repository, partition.getName()))
                        .build()
                : step.step(partition)
                        .gridSize(threads())
                        .taskExecutor(new SimpleAsyncTaskExecutor(stage.code() + "-"))
                        .build();
    }

    /** One more than the cores, since at any time one of them may be waiting for the disk. */
    private int threads() {
        return attempt.settings.threads() + 1;
    }

    private ExecutionContext partition(Object after, Object last) {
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
}
