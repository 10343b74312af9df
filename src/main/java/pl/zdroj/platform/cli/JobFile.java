package pl.zdroj.platform.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.wiring.Office;

/** The job file that most commands take first. */
public final class JobFile {
    @Parameters(index = "0", paramLabel = "JOB", descriptionKey = "job")
    public Path file;

    public JobSettings read(Terminal terminal) {
        return JobSettings.read(file, terminal::prefer);
    }

    public Office open(Terminal terminal) {
        return open(read(terminal), terminal);
    }

    public static Office open(JobSettings job, Terminal terminal) {
        return Office.forCommand(
                job,
                terminal.language(),
                terminal.environment,
                terminal.clock,
                () -> Log.into(job.data()),
                terminal.attempt);
    }
}
