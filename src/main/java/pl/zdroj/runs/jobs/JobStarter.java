package pl.zdroj.runs.jobs;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.JobInstance;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.dao.OptimisticLockingFailureException;
import pl.zdroj.platform.change.RunFailed;
import pl.zdroj.platform.db.Database;

/** Starts a run's job, or restarts it from wherever the last attempt died. */
public record JobStarter(Database database, Function<RunAttempt, List<Object>> steps) {
    private static final int MOST_TRIES = 20;

    /** @throws RunFailed unless the job completes */
    void start(RunAttempt attempt) {
        try (ConfigurableApplicationContext context = BatchContext.start(database, steps.apply(attempt), Jobs.class)) {
            Job job = context.getBean(Jobs.nameFor(attempt.run().request(), attempt.purpose()), Job.class);
            JobOperator operator = context.getBean(JobOperator.class);
            JobParameters parameters = new JobParametersBuilder()
                    .addLong(PartitionSteps.RUN, attempt.run().id())
                    .toJobParameters();
            outlastWorkers(() -> makeRestartable(context.getBean(JobRepository.class), operator, job, parameters));
            JobExecution execution = operator.start(job, parameters);
            if (execution.getStatus() != BatchStatus.COMPLETED) {
                throw new RunFailed(firstCause(execution));
            }
        } catch (JobExecutionException e) {
            throw new RunFailed(e);
        }
    }

    /** A dead attempt's workers may be recording the end of their partitions just then. Each does so only once. */
    private static void outlastWorkers(Runnable update) {
        for (int tries = 1; ; tries++) {
            try {
                update.run();
                return;
            } catch (OptimisticLockingFailureException overtaken) {
                if (tries == MOST_TRIES) {
                    throw overtaken;
                }
            }
        }
    }

    /** We hold the data's lock, so whatever the repository calls running is dead. */
    private static void makeRestartable(
            JobRepository repository, JobOperator operator, Job job, JobParameters parameters) {
        JobInstance instance = repository.getJobInstance(job.getName(), parameters);
        JobExecution last = instance == null ? null : repository.getLastJobExecution(instance);
        if (last == null) {
            Optional.ofNullable(instance).ifPresent(repository::deleteJobInstance);
            return;
        }
        JobExecution dead = last.isRunning() ? operator.recover(last) : last;
        // Spring Batch restarts nothing whose outcome it does not know. Our steps look at the data, so they need not
        // know.
        dead.getStepExecutions().stream()
                .filter(step -> step.getStatus() == BatchStatus.UNKNOWN
                        || step.getStatus().isRunning())
                .forEach(step -> {
                    step.setStatus(BatchStatus.FAILED);
                    repository.update(step);
                });
        if (dead.getStatus() != BatchStatus.FAILED) {
            dead.setStatus(BatchStatus.FAILED);
            repository.update(dead);
        }
    }

    /** A partition's own failure says more than its manager's. */
    private static @Nullable Throwable firstCause(JobExecution execution) {
        return Stream.concat(
                        execution.getStepExecutions().stream()
                                .filter(step -> step.getStepName().contains("Partition:"))
                                .flatMap(step -> step.getFailureExceptions().stream()),
                        execution.getAllFailureExceptions().stream())
                .findFirst()
                .orElse(null);
    }
}
