package pl.zdroj.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;
import pl.zdroj.delivery.internal.OutputFolder;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.DataHome;
import pl.zdroj.store.Database;
import pl.zdroj.store.Homes;
import pl.zdroj.table.FileNames;
import pl.zdroj.text.Refusal;

/** The job file that most commands take first. */
final class JobFile {
    @Parameters(index = "0", paramLabel = "JOB", descriptionKey = "job")
    Path file;

    JobSettings read(Terminal terminal) {
        return JobSettings.read(file, terminal::prefer);
    }

    static DataHome home(JobSettings settings, Terminal terminal) {
        DataHome home = settings.home(terminal.environment);
        Homes.requireOne(home);
        return home;
    }

    static Database open(JobSettings settings, Terminal terminal) throws IOException {
        return logged(Database.open(settings.home(terminal.environment)), settings);
    }

    /** For a run, which makes a database if there is none, unless the output folder shows that there was one. */
    static Database openOrMake(JobSettings settings, Terminal terminal) throws IOException {
        if (!Database.mayExist(home(settings, terminal))
                && Files.isDirectory(settings.output())
                && !FileNames.list(settings.output()).isEmpty()) {
            try (Database empty = Database.scratch()) {
                new OutputFolder(empty.sql(), settings.output()).requireKnown();
            }
        }
        return open(settings, terminal);
    }

    /** For a command that has no business making a database. */
    static Database openExisting(JobSettings settings, Terminal terminal) throws IOException {
        requireData(settings, terminal);
        return open(settings, terminal);
    }

    /** For a command that only looks, and on a server need not wait for a run to end. */
    static Database look(JobSettings settings, Terminal terminal) throws IOException {
        requireData(settings, terminal);
        return logged(Database.share(settings.home(terminal.environment)), settings);
    }

    static void requireData(JobSettings settings, Terminal terminal) {
        if (!Database.mayExist(home(settings, terminal))) {
            throw Refusal.of("data.none", settings.data());
        }
    }

    private static Database logged(Database database, JobSettings settings) throws IOException {
        Log.into(settings.data());
        return database;
    }
}
