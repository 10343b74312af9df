package pl.zdroj.runs.workers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.rabbitmq.client.Channel;
import com.rabbitmq.client.ConnectionFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Pause;
import pl.zdroj.platform.text.Release;
import pl.zdroj.testing.Breakpoint;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.PostgresSchema;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Relay;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** A manager and two workers as processes of their own, on the machine's PostgreSQL and RabbitMQ. */
class WorkersCheck {
    private static final String DATE = "2026-11-16";
    private static final Map<String, String> ENVIRONMENT = Map.of("BROKER_PASSWORD", "guest");

    private static Map<String, String> alone;

    private final String queue = "zdroj-test-" + UUID.randomUUID();
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private Utility utility;
    private Relay relay;
    private Channel broker;

    @BeforeAll
    static void billInOneProcess(@TempDir Path folder) {
        alone = generated(folder).run(DATE).outputHashes();
    }

    private static Utility generated(Path folder) {
        return Utility.generated(folder, 1800).append("job.yaml", "threads: 1");
    }

    @BeforeEach
    void setUp(@TempDir Path folder) throws Exception {
        relay = keep(new Relay(5672));
        broker = keep(new ConnectionFactory().newConnection()).createChannel();
        broker.queueDeclare(queue, true, false, false, null);
        keep(() -> broker.queueDelete(queue));
        utility = keep(new PostgresSchema())
                .setUp(generated(folder))
                .append(
                        "job.yaml",
                        "workers: {host: 127.0.0.1, port: " + relay.port()
                                + ", user: guest, password_env: BROKER_PASSWORD, queue: " + queue
                                + ", partitions: 3, wait_seconds: 90}");
        utility.environment.putAll(ENVIRONMENT);
    }

    private <T extends AutoCloseable> T keep(T resource) {
        opened.push(resource);
        return resource;
    }

    @AfterEach
    void tearDown() throws Exception {
        for (AutoCloseable resource : opened) {
            resource.close();
        }
    }

    private Processes.Running manager() {
        return keep(Processes.start(ENVIRONMENT, "run", utility.job(), "--date", DATE));
    }

    /** Returns once it waits for work. */
    private Processes.Running worker(String job, Breakpoint... breakpoints) {
        Processes.Running worker = keep(Processes.startWith(
                List.of(breakpoints),
                ENVIRONMENT,
                "worker",
                utility.folder.resolve(job).toString()));
        assertThat(worker.awaitOutput("Waiting for work")).as(worker.output()).isTrue();
        return worker;
    }

    /** A worker that stops in a chunk of each step. It takes no other order meanwhile, so the other worker is sure to get one. */
    private record Held(Processes.Running running, Breakpoint rating, Breakpoint rendering) {}

    private List<Held> twoHeldWorkers() {
        return Stream.generate(() -> {
                    Breakpoint rating = Breakpoint.rating(2);
                    Breakpoint rendering = Breakpoint.rendering(2);
                    return new Held(worker("job.yaml", rating, rendering), rating, rendering);
                })
                .limit(2)
                .toList();
    }

    private static void whileHeld(List<Held> workers, Function<Held, Breakpoint> step, Runnable fault) {
        workers.forEach(worker -> step.apply(worker).await(worker.running()));
        fault.run();
        workers.stream()
                .filter(worker -> worker.running().process().isAlive())
                .map(step)
                .forEach(Breakpoint::release);
    }

    private void assertFinishesAsOneProcessWould(Processes.Running manager) {
        assertThat(manager.awaitExit()).as(manager.output()).isZero();
        assertThat(utility.outputHashes()).hasSizeGreaterThan(1800).isEqualTo(alone);
        utility.command("verify").succeeded();
    }

    @Test
    void aWorkerKilledMidPartitionLosesNothing() {
        List<Held> workers = twoHeldWorkers();
        Processes.Running manager = manager();
        whileHeld(workers, Held::rating, () -> {});
        whileHeld(workers, Held::rendering, workers.get(0).running()::kill);
        assertFinishesAsOneProcessWould(manager);
    }

    @Test
    void aKilledManagerIsFollowedByAnotherWhileItsWorkersStillWork() {
        List<Held> workers = twoHeldWorkers();
        Deque<Processes.Running> managers = new ArrayDeque<>(List.of(manager()));
        Runnable succession = () -> {
            managers.getLast().kill();
            managers.add(manager());
            managers.getLast().awaitOutput("Finishing the interrupted run");
        };
        whileHeld(workers, Held::rating, succession);
        whileHeld(workers, Held::rendering, succession);
        assertFinishesAsOneProcessWould(managers.getLast());
    }

    @Test
    void aDroppedBrokerConnectionIsRiddenOut() {
        List<Held> workers = twoHeldWorkers();
        Processes.Running manager = manager();
        whileHeld(workers, Held::rating, relay::cut);
        whileHeld(workers, Held::rendering, relay::cut);
        assertFinishesAsOneProcessWould(manager);
    }

    @Test
    void aWorkerThatHangsStopsTheRunWithAReasonAndCannotHoldUpItsRestart() {
        List<Held> workers = twoHeldWorkers();
        utility.replace("job.yaml", "wait_seconds: 90", "wait_seconds: 20");
        Processes.Running manager = manager();
        whileHeld(workers, Held::rating, () -> {});
        workers.get(0).rendering().await(workers.get(0).running());
        workers.get(1).rendering().release();

        assertThat(manager.awaitExit()).as(manager.output()).isEqualTo(1);
        assertThat(manager.output()).contains("No worker has done anything for 20 s", "one hangs");

        assertFinishesAsOneProcessWould(manager());
    }

    @Test
    void theManagersOwnLongStepsDoNotCountAsTheWorkersSilence() {
        worker("job.yaml");
        utility.replace("job.yaml", "wait_seconds: 90", "wait_seconds: 20");
        Breakpoint posting = Breakpoint.posting(1);
        Processes.Running manager =
                keep(Processes.startWith(List.of(posting), ENVIRONMENT, "run", utility.job(), "--date", DATE));
        posting.await(manager);
        Pause.of(Duration.ofSeconds(20));
        posting.release();

        assertFinishesAsOneProcessWould(manager);
    }

    @Test
    void theManagerTellsWhyAPartitionFailedOnAWorker() {
        worker("job.yaml");
        Result failed = utility.write("output/" + DATE + "/paper", "in the way").command("run", "--date", DATE);

        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("A worker's partition failed", DATE + "/paper");
    }

    @Test
    void aWorkerOnAnotherDatabaseAndABrokerThatGoesAreEachNamed() throws IOException, SQLException {
        utility.write(
                "other.yaml",
                Disk.text(Path.of(utility.job()))
                        .replaceAll("database: .*", keep(new PostgresSchema()).setting()));
        Processes.Running stray = worker("other.yaml");
        utility.replace("job.yaml", "wait_seconds: 90", "wait_seconds: 5");
        assertThat(utility.command("run", "--date", DATE).err()).contains("they use another database");
        stray.awaitOutput("is the manager's");
        stray.kill();

        Breakpoint rating = Breakpoint.rating(1);
        Processes.Running worker = worker("job.yaml", rating);
        utility.replace("job.yaml", "wait_seconds: 5", "wait_seconds: 20");
        Processes.Running manager = manager();
        rating.await(worker);
        relay.close();
        worker.kill();
        assertThat(manager.awaitExit()).as(manager.output()).isEqualTo(1);
        assertThat(manager.output()).contains("is out of reach");
    }

    @Test
    void ordersAreJsonAndOneThatComesTwiceOrFromAnotherVersionDoesNoHarm() throws IOException {
        Processes.Running manager = manager();
        Processes.await(() -> Disk.unchecked(() -> broker.messageCount(queue)) == 3);
        List<String> orders = new ArrayList<>();
        while (orders.size() < 3) {
            orders.add(new String(broker.basicGet(queue, true).getBody(), UTF_8));
        }
        assertThat(Json.tree(orders.get(0)).path("step").asString()).isEqualTo("ratePartition");
        // The third order is lost altogether.
        for (String order : List.of(
                orders.get(0).replace(Release.VERSION, "0.0.1"),
                orders.get(0),
                orders.get(0),
                orders.get(1),
                orders.get(1))) {
            broker.basicPublish("", queue, null, order.getBytes(UTF_8));
        }
        List<Processes.Running> workers = List.of(worker("job.yaml"), worker("job.yaml"));
        assertFinishesAsOneProcessWould(manager);
        assertThat(workers.get(0).output() + workers.get(1).output())
                .contains("and the manager 0.0.1", "which is done or out of date");
    }

    @Test
    void withNoWorkerOrOnlyAnUnfitOneTheManagerSaysSoAndStops() {
        Result nobody = utility.replace("job.yaml", "wait_seconds: 90", "wait_seconds: 3")
                .command("run", "--date", DATE);
        assertThat(nobody.status()).isEqualTo(1);
        assertThat(nobody.out() + nobody.err()).contains("No worker is alive", "No worker has done anything for 3 s");

        Disk.copy(utility.folder.resolve("tariffs"), utility.folder.resolve("other"));
        utility.replace("other/kepno-2025/prices.csv", "5.87", "5.88")
                .write("other.yaml", Disk.text(Path.of(utility.job())).replace("tariffs: tariffs", "tariffs: other"));
        worker("other.yaml");
        assertThat(utility.replace("job.yaml", "wait_seconds: 3", "wait_seconds: 12")
                        .command("restart")
                        .err())
                .contains("A worker refuses the work: its tariffs");
        assertThat(utility.export("documents").rows()).isEmpty();
    }
}
