package pl.zdroj.runs.jobs;

import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/** Spring Boot as a part of a command rather than its master. The job file is the only configuration. */
public final class BootContext {
    private BootContext() {}

    /** @param beans what the configuration needs, by name */
    public static SpringApplicationBuilder of(
            Class<?> configuration, Map<String, Object> properties, Map<String, Object> beans) {
        // No stray application.properties or variable may change a run.
        Map<String, Object> all = new HashMap<>(properties);
        all.put("spring.config.location", "optional:classpath:/none/");
        StandardEnvironment environment = new StandardEnvironment();
        environment.getPropertySources().remove(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);
        environment.getPropertySources().addFirst(new MapPropertySource("zdroj", all));
        return new SpringApplicationBuilder(configuration)
                .environment(environment)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .logStartupInfo(false)
                .registerShutdownHook(false)
                .initializers(context -> beans.forEach(context.getBeanFactory()::registerSingleton));
    }
}
