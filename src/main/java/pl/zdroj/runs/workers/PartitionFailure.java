package pl.zdroj.runs.workers;

import java.util.Optional;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.listener.StepExecutionListener;
import org.springframework.batch.core.step.StepExecution;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Text;

/** Carries the cause of a partition's failure from a worker to its manager. The job repository cuts a stack trace off before the cause. */
public final class PartitionFailure implements StepExecutionListener {
    private static final String CAUSE = "cause";

    @Override
    public ExitStatus afterStep(StepExecution partition) {
        partition.getFailureExceptions().stream()
                .findFirst()
                .ifPresent(failure -> partition.getExecutionContext().putString(CAUSE, Json.write(Causes.of(failure))));
        return partition.getExitStatus();
    }

    static Optional<Text> causeOf(StepExecution partition) {
        return Optional.ofNullable(partition.getExecutionContext().get(CAUSE, String.class))
                .map(json -> Json.read(json, Text.class));
    }
}
