package pl.zdroj.runs.jobs;

import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.listener.ItemWriteListener;
import org.springframework.batch.core.listener.StepExecutionListener;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.Chunk;
import pl.zdroj.platform.change.Progress;

/** Tells whoever watches how far a step has come. */
final class StepProgress {
    private StepProgress() {}

    /** @param total asked as the step begins */
    static StepExecutionListener ofStep(Progress progress, Progress.Stage stage, LongSupplier total) {
        return new StepExecutionListener() {
            @Override
            public void beforeStep(StepExecution step) {
                progress.begin(stage, total.getAsLong());
            }

            @Override
            public ExitStatus afterStep(StepExecution step) {
                progress.end();
                return step.getExitStatus();
            }
        };
    }

    static <T> ItemWriteListener<T> ofChunks(Progress progress, ToLongFunction<T> size) {
        return new ItemWriteListener<>() {
            @Override
            public void afterWrite(Chunk<? extends T> chunk) {
                progress.advance(chunk.getItems().stream().mapToLong(size).sum());
            }
        };
    }
}
