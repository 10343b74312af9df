package pl.zdroj.cli;

import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import pl.zdroj.batch.Worker;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.settings.WorkerSettings;
import pl.zdroj.store.Database;
import pl.zdroj.text.Refusal;

@Command(name = "worker")
final class WorkerCommand implements Action {
    @Mixin
    JobFile job;

    @Override
    public int perform(Terminal terminal) throws IOException {
        JobSettings settings = job.read(terminal);
        WorkerSettings workers = Optional.ofNullable(settings.workers()).orElseThrow(() -> Refusal.of("workers.unset"));
        try (Database database = Database.attach(settings.home(terminal.environment))) {
            Log.into(settings.data());
            new Worker(database, settings, terminal::line).serve(workers, terminal.environment);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return ExitStatus.FINISHED;
    }
}
