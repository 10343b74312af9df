package pl.zdroj.runs.workers;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.partition.StepExecutionSplitter;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.MessageChannelPartitionHandler;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.dao.DataAccessException;
import org.springframework.integration.core.MessagingTemplate;
import org.springframework.transaction.TransactionException;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Release;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.history.Runs;
import pl.zdroj.runs.jobs.Partitioning;
import pl.zdroj.runs.jobs.RunAttempt;

/** Hands a step's partitions to workers, and watches the job repository until they are done or nothing moves. */
public final class RemotePartitions implements PartitionHandler {
    private static final Duration POLL = Duration.ofMillis(300);
    private static final Duration BETWEEN_REMINDERS = Duration.ofSeconds(5);

    private final RunAttempt attempt;
    private final Sql sql;
    private final Runs runs;
    private final Map<String, String> environment;
    private final WorkerSettings settings;
    private final JobRepository repository;
    private final String step;
    private final Map<Long, Order> orders = new ConcurrentHashMap<>();
    private volatile @Nullable RuntimeException gaveUp;
    private long written;
    private long activity;
    private long lastMoved;
    private long lastSent;
    private boolean toldOfSilence;

    public RemotePartitions(Partitioning of, WorkerSettings settings, JobRepository repository, String step) {
        this.attempt = of.attempt();
        this.sql = of.sql();
        this.runs = of.runs();
        this.environment = of.environment();
        this.settings = settings;
        this.repository = repository;
        this.step = step;
    }

    @Override
    public Collection<StepExecution> handle(StepExecutionSplitter splitter, StepExecution manager) throws Exception {
        ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
        try (Broker broker = new Broker(settings, environment)) {
            long attemptNumber = runs.attempt(attempt.run().id());
            Path mark = Worker.mark(attempt.folder());
            Files.createDirectories(requireNonNull(mark.getParent()));
            Files.writeString(mark, "");
            MessagingTemplate gateway = new MessagingTemplate((message, timeout) -> {
                long execution = ((StepExecutionRequest) message.getPayload()).getStepExecutionId();
                broker.send(orders.computeIfAbsent(
                        execution,
                        id -> new Order(
                                Release.VERSION,
                                attempt.run().tariffs(),
                                attempt.run().id(),
                                attemptNumber,
                                step,
                                id)));
                return true;
            });
            MessageChannelPartitionHandler handler = new MessageChannelPartitionHandler();
            handler.setStepName(step);
            handler.setGridSize(settings.partitions());
            handler.setJobRepository(repository);
            handler.setMessagingOperations(gateway);
            handler.setPollInterval(POLL.toMillis());
            handler.afterPropertiesSet();
            // Silence counts from here. The steps before this one may have taken any time.
            lastMoved = System.nanoTime();
            lastSent = lastMoved;
            Future<?> watching =
                    watch.scheduleWithFixedDelay(() -> watch(broker), 0, POLL.toMillis(), TimeUnit.MILLISECONDS);
            Collection<StepExecution> done = handler.handle(splitter, manager);
            watching.cancel(false);
            requireComplete(done);
            return done;
        } finally {
            watch.shutdown();
        }
    }

    private void requireComplete(Collection<StepExecution> partitions) {
        RuntimeException cause = gaveUp;
        if (cause != null) {
            throw cause;
        }
        partitions.stream()
                .filter(partition -> partition.getStatus() != BatchStatus.COMPLETED)
                .findFirst()
                .ifPresent(failed -> {
                    throw Refusal.of(
                            "workers.failed", PartitionFailure.causeOf(failed).orElse(Text.of("workers.see_output")));
                });
    }

    private record Partition(long id, boolean open, long version, long written) {}

    private void watch(Broker broker) {
        try {
            if (gaveUp == null) {
                supervise(broker);
            }
        } catch (RuntimeException stopped) {
            gaveUp = stopped;
        }
        if (gaveUp != null) {
            abandon();
        }
    }

    private void supervise(Broker broker) {
        List<Partition> partitions = partitions();
        long now = System.nanoTime();
        long versions = partitions.stream().mapToLong(Partition::version).sum();
        long items = partitions.stream().mapToLong(Partition::written).sum();
        lastMoved = versions == activity ? lastMoved : now;
        activity = versions;
        attempt.progress().advance(Math.max(0, items - written));
        written = items;
        Optional<Broker.Load> load = broker.load();
        if (!toldOfSilence && load.filter(queue -> queue.workers() == 0).isPresent()) {
            toldOfSilence = true;
            attempt.progress()
                    .note(Text.of("workers.none_yet", settings.patience().toSeconds()));
        }
        if (now - lastMoved > settings.patience().toNanos()) {
            throw Refusal.of(
                    "workers.silent",
                    settings.patience().toSeconds(),
                    runs.workerNote(attempt.run().id()).orElse(advice(load)));
        } else if (Math.min(now - lastSent, now - lastMoved) > BETWEEN_REMINDERS.toNanos()
                && load.filter(queue -> queue.orders() == 0).isPresent()) {
            // An empty queue with nothing moving means that orders were lost, or refused by a worker that is unfit.
            lastSent = now;
            partitions.stream()
                    .filter(Partition::open)
                    .forEach(partition -> broker.send(requireNonNull(orders.get(partition.id()))));
        }
    }

    private Text advice(Optional<Broker.Load> load) {
        return load.map(queue -> queue.workers() == 0 ? Text.of("workers.start_one") : Text.of("workers.connected"))
                .orElse(Text.of("workers.broker_gone", settings.address()));
    }

    private List<Partition> partitions() {
        LongSummaryStatistics ids =
                orders.keySet().stream().mapToLong(Long::longValue).summaryStatistics();
        return sql
                .list(
                        "select * from batch_step_execution where step_execution_id between ? and ?",
                        row -> new Partition(
                                row.number("step_execution_id"),
                                BatchStatus.valueOf(row.text("status")).isRunning(),
                                row.number("version"),
                                row.number("write_count")),
                        ids.getMin(),
                        ids.getMax())
                .stream()
                .filter(partition -> orders.containsKey(partition.id()))
                .toList();
    }

    /** Shuts the workers out, and fails the partitions so that the handler's polling ends. */
    private void abandon() {
        try {
            runs.beginAttempt(attempt.run());
            sql.each(
                    List.copyOf(orders.keySet()),
                    "update batch_step_execution set status = 'FAILED', version = version + 1 where step_execution_id = ? and status like 'START%'",
                    Sql::values);
        } catch (DataAccessException | TransactionException e) {
            LoggerFactory.getLogger(RemotePartitions.class).warn("The partitions could not be called off yet", e);
        }
    }
}
