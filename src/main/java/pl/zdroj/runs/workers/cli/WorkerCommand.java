package pl.zdroj.runs.workers.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.wiring.Office;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Log;
import pl.zdroj.platform.cli.Terminal;

@Command(name = "worker")
public final class WorkerCommand implements Action {
    @Mixin
    JobFile job;

    @Override
    public int perform(Terminal terminal) throws IOException {
        JobSettings settings = job.read(terminal);
        try (Office office = JobFile.open(settings, terminal)) {
            office.runs().work(() -> Log.into(settings.data()), terminal::line);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return ExitStatus.FINISHED;
    }
}
