package pl.zdroj.app.settings;

import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.support.CronExpression;
import pl.zdroj.platform.files.JobPaths;
import pl.zdroj.platform.table.Yaml;

/**
 * Where the console listens, and when it runs by itself.
 *
 * @param certificate with {@code key}, PEM files for HTTPS
 * @param schedule in Polish time
 */
public record ConsoleSettings(
        String address,
        int port,
        @Nullable Path certificate,
        @Nullable Path key,
        @Nullable CronExpression schedule) {
    static ConsoleSettings read(Yaml job, JobPaths paths) {
        Yaml console = job.get("console").allowing("address", "port", "certificate", "key");
        boolean secure =
                console.get("certificate").isPresent() || console.get("key").isPresent();
        return new ConsoleSettings(
                console.get("address").orElse(Yaml::text, "127.0.0.1"),
                console.get("port").orElse(port -> port.whole(0, 65_535), 8080),
                secure ? paths.of(console.get("certificate")) : null,
                secure ? paths.of(console.get("key")) : null,
                job.get("schedule").optional(cron -> cron.parsed(ConsoleSettings::cron, "job.bad_schedule")));
    }

    /** Cron's five fields, or Spring's six, which begin with seconds. */
    private static Optional<CronExpression> cron(String text) {
        return Optional.of(StringUtils.split(text).length == 5 ? "0 " + text : text)
                .filter(CronExpression::isValidExpression)
                .map(CronExpression::parse);
    }
}
