package pl.zdroj.runs.workers;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.batch.integration.partition.StepExecutionRequestHandler;
import org.springframework.context.ConfigurableApplicationContext;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Release;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.runs.jobs.BatchContext;
import pl.zdroj.runs.jobs.PartitionSteps;
import pl.zdroj.runs.jobs.RunSettings;
import pl.zdroj.tariffs.files.TariffFolders;

/** Carries out partitions for a manager in another process. */
public record Worker(Database database, Runs runs, PartitionSteps steps, RunSettings settings, Consumer<Text> log) {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    /** A worker that waits for a hung one must notice when the order is called off. */
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(5);

    /** A file that the manager leaves in its run's folder. A worker that cannot see it does not share that folder. */
    static Path mark(Path runFolder) {
        return runFolder.resolve(WholeFiles.PARTIAL).resolve("manager");
    }

    /** Works until the process is stopped. */
    @SuppressWarnings("try")
    void serve(WorkerSettings workers, Map<String, String> environment) throws InterruptedException {
        TariffFolders.read(settings.tariffs());
        try (ConfigurableApplicationContext context = BatchContext.start(database, List.of(steps));
                Broker broker = new Broker(workers, environment)) {
            StepExecutionRequestHandler handler = new StepExecutionRequestHandler();
            handler.setJobRepository(context.getBean(JobRepository.class));
            handler.setStepLocator(name -> context.getBean(name, Step.class));
            broker.listen(
                    settings.threads(),
                    message -> message.ifPresentOrElse(
                            order -> take(order, handler), () -> log.accept(Text.of("worker.unreadable"))));
            log.accept(Text.of("worker.ready", workers.queue(), settings.threads()));
            new CountDownLatch(1).await();
        }
    }

    /** Whoever gets the same order second waits for the first, and then finds it done, or finishes it if the first died. */
    private void take(Order order, StepExecutionRequestHandler handler) {
        try {
            while (isCurrent(order)) {
                Optional<Closeable> turn = database.lockWork(order.stepExecution(), BETWEEN_LOOKS);
                if (turn.isPresent() && workInTurn(turn.get(), order, handler)) {
                    return;
                }
            }
            log.accept(Text.of("worker.stale", order.step(), order.stepExecution()));
        } catch (Refusal unfit) {
            Text why = Text.of("worker.refuses", Causes.of(unfit));
            log.accept(why);
            runs.noteFromWorker(order.run(), why);
        } catch (IOException | RuntimeException failure) {
            LOG.error("An order was dropped", failure);
            log.accept(Text.of("worker.dropped", order.step(), order.stepExecution(), Causes.of(failure)));
        }
    }

    private boolean isCurrent(Order order) {
        String open = "select count(*) from batch_step_execution where step_execution_id = ? and status like 'START%'";
        return runs.attempt(order.run()) == order.attempt() && database.sql().number(open, order.stepExecution()) > 0;
    }

    /** Returns false if the order was done or called off while this worker waited. */
    private boolean workInTurn(Closeable turn, Order order, StepExecutionRequestHandler handler) throws IOException {
        try (turn) {
            if (!isCurrent(order)) {
                return false;
            }
            requireFit(order);
            log.accept(Text.of("worker.working", order.step(), order.stepExecution()));
            PartitionFailure.causeOf(handler.handle(new StepExecutionRequest(order.step(), order.stepExecution())))
                    .ifPresent(cause -> log.accept(Text.of("workers.failed", cause)));
            return true;
        }
    }

    private void requireFit(Order order) {
        if (!order.version().equals(Release.VERSION)) {
            throw Refusal.of("worker.other_version", Release.VERSION, order.version());
        }
        Run run = runs.get(order.run());
        if (!runs.billsBy(run, TariffFolders.read(settings.tariffs()).tariffs())) {
            throw Refusal.of("worker.other_tariffs", settings.tariffs());
        } else if (!Files.exists(mark(settings.output().resolve(run.folder())))) {
            throw Refusal.of("worker.other_output", settings.output());
        }
    }
}
