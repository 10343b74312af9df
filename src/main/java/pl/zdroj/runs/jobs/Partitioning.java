package pl.zdroj.runs.jobs;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.scope.context.StepSynchronizationManager;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.PartitionStepBuilder;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.runs.workers.RemotePartitions;
import pl.zdroj.runs.workers.WorkerSettings;

/** Shares a step's work out. */
public record Partitioning(RunAttempt attempt, Sql sql, Runs runs, Map<String, String> environment) {
    /** On this machine's threads, or on workers if the job has them. */
    Step step(
            JobRepository repository,
            Progress.Stage stage,
            Step partition,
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
                .listener(StepProgress.ofStep(attempt.progress(), stage, total));
        WorkerSettings workers = attempt.workers();
        return workers != null
                ? step.partitionHandler(new RemotePartitions(this, workers, repository, partition.getName()))
                        .build()
                : step.step(partition)
                        .gridSize(threads())
                        .taskExecutor(new SimpleAsyncTaskExecutor(stage.code() + "-"))
                        .build();
    }

    /** One more than the cores, since at any time one of them may be waiting for the disk. */
    int threads() {
        return attempt.settings().threads() + 1;
    }

    ExecutionContext partition(Object after, Object last) {
        Run run = attempt.run();
        return new ExecutionContext(Map.of(
                PartitionSteps.RUN,
                run.id(),
                PartitionSteps.ATTEMPT,
                runs.attempt(run.id()),
                PartitionSteps.AFTER,
                after,
                PartitionSteps.LAST,
                last));
    }
}
