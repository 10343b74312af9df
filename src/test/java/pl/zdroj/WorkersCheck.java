package pl.zdroj;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.store.Json;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.PostgresSchema;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Relay;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;
import pl.zdroj.text.Release;

/** A manager and two workers as processes of their own, on the machine's PostgreSQL and RabbitMQ. */
class WorkersCheck {
    private static final String DATE = "2026-11-16";
    private static final Map<String, String> ENVIRONMENT = Map.of("BROKER_PASSWORD", "guest");

    private static Map<String, String> alone;

    private final String queue = "zdroj-test-" + UUID.randomUUID();
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private Utility utility;
    private Relay relay;
    private com.rabbitmq.client.Channel broker;

    @BeforeAll
    static void billInOneProcess(@TempDir Path folder) {
        alone = Disk.fingerprint(generated(folder).run(DATE).folder.resolve("output"));
    }

    private static Utility generated(Path folder) {
        Utility utility = new Utility(folder);
        utility.zdroj("generate", folder.toString(), "--accounts", "1800").succeeded();
        return utility.append("job.yaml", "threads: 1");
    }

    @BeforeEach
    void setUp(@TempDir Path folder) throws Exception {
        relay = keep(new Relay(5672));
        broker = keep(new com.rabbitmq.client.ConnectionFactory().newConnection())
                .createChannel();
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

    private Processes.Running worker(String job) {
        return keep(Processes.start(
                ENVIRONMENT, "worker", utility.folder.resolve(job).toString()));
    }

    private List<Processes.Running> twoWorkers() {
        List<Processes.Running> workers = List.of(worker("job.yaml"), worker("job.yaml"));
        workers.forEach(worker -> assertThat(worker.awaitOutput("Waiting for work"))
                .as(worker.output())
                .isTrue());
        return workers;
    }

    private void assertFinishesAsOneProcessWould(Processes.Running manager) {
        assertThat(manager.awaitExit()).as(manager.output()).isZero();
        assertThat(Disk.fingerprint(utility.folder.resolve("output")))
                .hasSizeGreaterThan(1800)
                .isEqualTo(alone);
        utility.command("verify").succeeded();
    }

    private void awaitFirstFiles() {
        Processes.await(() -> Files.exists(utility.folder.resolve("output/" + DATE + "/paper")));
    }

    @Test
    void aWorkerKilledMidPartitionLosesNothing() {
        List<Processes.Running> workers = twoWorkers();
        Processes.Running manager = manager();
        awaitFirstFiles();
        workers.get(0).kill();
        assertFinishesAsOneProcessWould(manager);
        workers.forEach(worker ->
                assertThat(worker.output()).contains("Working on ratePartition", "Working on renderPartition"));
    }

    @Test
    void aKilledManagerIsFollowedByAnotherWhileItsWorkersStillWork() {
        List<Processes.Running> workers = twoWorkers();
        Processes.Running first = manager();
        workers.get(0).awaitOutput("Working on ratePartition");
        first.kill();
        Processes.Running second = manager();
        awaitFirstFiles();
        second.kill();
        assertFinishesAsOneProcessWould(manager());
    }

    @Test
    void aDroppedBrokerConnectionIsRiddenOut() throws IOException {
        List<Processes.Running> workers = twoWorkers();
        Processes.Running manager = manager();
        workers.get(0).awaitOutput("Working on ratePartition");
        relay.cut();
        awaitFirstFiles();
        relay.cut();
        assertFinishesAsOneProcessWould(manager);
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
        List<Processes.Running> workers = twoWorkers();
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
        worker("other.yaml").awaitOutput("Waiting for work");
        assertThat(utility.replace("job.yaml", "wait_seconds: 3", "wait_seconds: 12")
                        .command("restart")
                        .err())
                .contains("A worker refuses the work: its tariffs");
        assertThat(utility.export("documents").rows()).isEmpty();
    }
}
