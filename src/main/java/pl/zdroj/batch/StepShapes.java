package pl.zdroj.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.builder.FlowBuilder;
import org.springframework.batch.core.job.flow.Flow;
import org.springframework.batch.core.listener.StepExecutionListener;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.scope.context.StepSynchronizationManager;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.ChunkOrientedStepBuilder;
import org.springframework.batch.core.step.builder.PartitionStepBuilder;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.support.IteratorItemReader;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import pl.zdroj.settings.WorkerSettings;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Sql;

/** The ways in which the job's steps run: in order, side by side, or in partitions. */
record StepShapes(Attempt attempt, JobRepository repository) {
    @FunctionalInterface
    interface ChunkWriter<T> {
        void write(List<T> items) throws IOException;
    }

    <T> Step inOrder(
            Progress.Stage stage,
            Iterable<T> work,
            ChunkWriter<T> writer,
            LongSupplier total,
            StepExecutionListener... listeners) {
        ChunkOrientedStepBuilder<T, T> step =
                chunks(stage, work, writer, total).listener(PartitionSteps.counting(attempt.progress));
        List.of(listeners).forEach(step::listener);
        return step.build();
    }

    /** For a step in order whose writer tells of its own progress. */
    <T> ChunkOrientedStepBuilder<T, T> chunks(
            Progress.Stage stage, Iterable<T> work, ChunkWriter<T> writer, LongSupplier total) {
        return new StepBuilder(stage.code(), repository)
                .<T, T>chunk(Sql.PAGE)
                .transactionManager(attempt.sql.transactions())
                .reader(new IteratorItemReader<>(work))
                .writer(chunk -> writer.write(List.copyOf(chunk.getItems())))
                .listener(stage(stage, total));
    }

    Step partitioned(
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
                .listener(stage(stage, total));
        WorkerSettings workers = attempt.workers();
        return workers != null
                ? step.partitionHandler(new RemotePartitions(attempt, workers, repository, partition.getName()))
                        .build()
                : step.step(partition)
                        .gridSize(hands())
                        .taskExecutor(new SimpleAsyncTaskExecutor(stage.code() + "-"))
                        .build();
    }

    /** One more than the cores, since at any time one of them may be waiting for the disk. */
    int hands() {
        return attempt.settings.threads() + 1;
    }

    ExecutionContext context(Object after, Object last) {
        return new ExecutionContext(Map.of(
                PartitionSteps.RUN,
                attempt.run.id(),
                PartitionSteps.ATTEMPT,
                new Runs(attempt.sql).attempt(attempt.run.id()),
                PartitionSteps.AFTER,
                after,
                PartitionSteps.LAST,
                last));
    }

    StepExecutionListener stage(Progress.Stage stage, LongSupplier total) {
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

    /** A head start's work is a later step's too, so if it fails, that step meets the cause and reports it. */
    static Flow withHeadStarts(Step step, List<Step> headStarts) {
        Stream<Flow> forgiven = headStarts.stream()
                .map(headStart -> new FlowBuilder<Flow>(headStart.getName())
                        .start(headStart)
                        .on("*")
                        .end()
                        .build());
        return new FlowBuilder<Flow>(step.getName() + "+")
                .split(new SimpleAsyncTaskExecutor(step.getName() + "-"))
                .add(Stream.concat(Stream.of(flow(step)), forgiven).toArray(Flow[]::new))
                .build();
    }

    static Flow flow(Step step) {
        return new FlowBuilder<Flow>(step.getName()).start(step).build();
    }
}
