package pl.zdroj.batch;

import java.util.Map;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.batch.jdbc.autoconfigure.BatchJdbcAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import pl.zdroj.store.Database;

/** Spring Boot, started only for commands that run a job, on a database that is already open. */
@Configuration(proxyBeanMethods = false)
@ImportAutoConfiguration(BatchJdbcAutoConfiguration.class)
final class BatchContext {
    private static final Map<String, Object> PROPERTIES = Map.of(
            "spring.config.location", "optional:classpath:/none/",
            "spring.batch.jdbc.initialize-schema", "never",
            "spring.batch.jdbc.isolation-level-for-create", "read_committed");

    private BatchContext() {}

    /** @param beans what the configurations need, by name */
    static ConfigurableApplicationContext start(
            Database database, Map<String, Object> beans, Class<?>... configurations) {
        // The job file is the only configuration: no stray application.properties or variable may change a run.
        StandardEnvironment environment = new StandardEnvironment();
        environment.getPropertySources().remove(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);
        environment.getPropertySources().addFirst(new MapPropertySource("zdroj", PROPERTIES));
        return new SpringApplicationBuilder(BatchContext.class)
                .sources(configurations)
                .environment(environment)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .logStartupInfo(false)
                .registerShutdownHook(false)
                .initializers(context -> {
                    context.getBeanFactory().registerSingleton("dataSource", database.source());
                    context.getBeanFactory()
                            .registerSingleton(
                                    "transactionManager", database.sql().transactions());
                    context.getBeanFactory().registerSingleton("sql", database.sql());
                    beans.forEach(context.getBeanFactory()::registerSingleton);
                })
                .run();
    }
}
