package pl.zdroj.app.settings;

import java.time.Duration;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Secret;
import pl.zdroj.platform.files.JobPaths;
import pl.zdroj.platform.table.Yaml;
import pl.zdroj.runs.workers.WorkerSettings;

/** Reads a job's {@code database} and {@code workers}. */
final class ServerSettings {
    private ServerSettings() {}

    static DataLocation.Server database(Yaml database, JobPaths paths) {
        Secret password = SecretSettings.read(database, "password", paths);
        database.allowing("url", "user", "password_env", "password_file");
        Yaml url = database.get("url");
        // The address is shown in messages and logs, so a wrong one is not repeated either.
        if (!url.text().matches("(?i)(?!.*(?:password=|@))(?:jdbc:)?postgresql://\\S+")) {
            throw url.bad("job.bad_database");
        }
        return new DataLocation.Server(
                url.text().replaceFirst("(?i)^(?:jdbc:)?postgresql", "jdbc:postgresql"),
                database.get("user").text(),
                password);
    }

    static WorkerSettings workers(Yaml workers, JobPaths paths) {
        Secret password = SecretSettings.read(workers, "password", paths);
        workers.allowing(
                "host",
                "port",
                "tls",
                "virtual_host",
                "user",
                "password_env",
                "password_file",
                "queue",
                "partitions",
                "wait_seconds");
        if (password == null) {
            throw workers.get("password_env").bad("yaml.missing");
        }
        boolean tls = workers.get("tls").orElse(Yaml::yes, false);
        return new WorkerSettings(
                workers.get("host").text(),
                workers.get("port").orElse(JobSettings::port, tls ? 5671 : 5672),
                tls,
                workers.get("virtual_host").orElse(Yaml::text, "/"),
                workers.get("user").text(),
                password,
                workers.get("queue").orElse(Yaml::text, "zdroj"),
                workers.get("partitions").orElse(count -> count.whole(1, 1000), 16),
                Duration.ofSeconds(workers.get("wait_seconds").orElse(seconds -> seconds.whole(1, 86_400), 120)));
    }
}
