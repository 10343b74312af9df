package pl.zdroj.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.Database;
import pl.zdroj.text.Refusal;

/** The job file that most commands take first. */
final class JobFile {
    @Parameters(index = "0", paramLabel = "JOB", descriptionKey = "job")
    Path file;

    JobSettings read(Terminal terminal) {
        return JobSettings.read(file, terminal::prefer);
    }

    static Database open(JobSettings settings, Terminal terminal) throws IOException {
        Database database = Database.open(settings.data());
        Log.into(settings.data());
        return database;
    }

    /** For a command that only looks, and so has no business making a database. */
    static Database openExisting(JobSettings settings, Terminal terminal) throws IOException {
        requireData(settings);
        return open(settings, terminal);
    }

    static void requireData(JobSettings settings) {
        if (!Database.existsIn(settings.data())) {
            throw Refusal.of("data.none", settings.data());
        }
    }
}
