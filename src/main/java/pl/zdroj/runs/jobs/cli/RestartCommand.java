package pl.zdroj.runs.jobs.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import pl.zdroj.app.wiring.Office;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.TerminalProgress;
import pl.zdroj.reports.runfolder.cli.SummaryView;

@Command(name = "restart")
public final class RestartCommand implements Action {
    @Mixin
    JobFile job;

    @Override
    public int perform(Terminal terminal) throws IOException {
        try (Office office = job.open(terminal)) {
            office.runs()
                    .restart(terminal.hand("restart"), new TerminalProgress(terminal))
                    .ifPresentOrElse(new SummaryView(terminal)::show, () -> terminal.say("restart.nothing"));
        }
        return ExitStatus.FINISHED;
    }
}
