package pl.zdroj.runs.jobs;

import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.batch.jdbc.autoconfigure.BatchJdbcAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import pl.zdroj.platform.db.Database;

/** Spring Batch, started only for commands that run a job, on a database that is already open. */
@Configuration(proxyBeanMethods = false)
@ImportAutoConfiguration(BatchJdbcAutoConfiguration.class)
public final class BatchContext {
    private static final Map<String, Object> PROPERTIES = Map.of(
            "spring.batch.jdbc.initialize-schema", "never",
            "spring.batch.jdbc.isolation-level-for-create", "read_committed");

    private BatchContext() {}

    /** @param beans what the configurations need, by name */
    public static ConfigurableApplicationContext start(
            Database database, Map<String, Object> beans, Class<?>... configurations) {
        Map<String, Object> all = new HashMap<>(beans);
        all.putAll(Map.of(
                "dataSource",
                database.source(),
                "transactionManager",
                database.sql().transactions(),
                "sql",
                database.sql()));
        return BootContext.of(BatchContext.class, PROPERTIES, all)
                .sources(configurations)
                .run();
    }
}
