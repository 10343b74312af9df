package pl.zdroj.runs.jobs;

import java.util.List;
import java.util.Map;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.batch.jdbc.autoconfigure.BatchJdbcAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.GenericApplicationContext;
import pl.zdroj.platform.db.Database;

/** Spring Batch, started only for commands that run a job, on a database that is already open. */
@Configuration(proxyBeanMethods = false)
@ImportAutoConfiguration(BatchJdbcAutoConfiguration.class)
public final class BatchContext {
    private static final Map<String, Object> PROPERTIES = Map.of(
            "spring.batch.jdbc.initialize-schema", "never",
            "spring.batch.jdbc.isolation-level-for-create", "read_committed");

    private BatchContext() {}

    /** @param steps configurations that the wiring has made, on the same database */
    public static ConfigurableApplicationContext start(
            Database database, List<Object> steps, Class<?>... configurations) {
        Map<String, Object> beans = Map.of(
                "dataSource",
                database.source(),
                "transactionManager",
                database.sql().transactions());
        return BootContext.of(BatchContext.class, PROPERTIES, beans)
                .sources(configurations)
                .initializers((GenericApplicationContext context) ->
                        steps.forEach(made -> register(context, made.getClass(), made)))
                .run();
    }

    private static <T> void register(GenericApplicationContext context, Class<T> type, Object made) {
        context.registerBean(type, () -> type.cast(made));
    }
}
