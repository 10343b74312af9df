package pl.zdroj.runs.workers;

import java.time.Duration;
import pl.zdroj.platform.db.Secret;

/**
 * How the manager and its workers reach RabbitMQ.
 *
 * @param patience how long the manager waits with no partition moving
 */
public record WorkerSettings(
        String host,
        int port,
        boolean tls,
        String virtualHost,
        String user,
        Secret password,
        String queue,
        int partitions,
        Duration patience) {
    String address() {
        return host + ":" + port;
    }
}
