package pl.zdroj.runs.workers.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Log;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.runs.workers.WorkerService;

@Command(name = "worker")
public final class WorkerCommand implements Action {
    @Wired
    WorkerService worker;

    @Mixin
    JobFile job;

    @Override
    public int perform(Terminal terminal) {
        try {
            worker.work(Log::into, terminal::line);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return ExitStatus.FINISHED;
    }
}
