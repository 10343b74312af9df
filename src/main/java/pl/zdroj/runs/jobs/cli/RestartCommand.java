package pl.zdroj.runs.jobs.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.TerminalProgress;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.reports.runfolder.cli.SummaryView;
import pl.zdroj.runs.jobs.BillingRuns;

@Command(name = "restart")
public final class RestartCommand implements Action {
    @Wired
    BillingRuns billingRuns;

    @Mixin
    JobFile job;

    @Override
    public int perform(Terminal terminal) throws IOException {
        billingRuns
                .restart(terminal.author("restart"), terminal.language(), new TerminalProgress(terminal))
                .ifPresentOrElse(new SummaryView(terminal)::show, () -> terminal.say("restart.nothing"));
        return ExitStatus.FINISHED;
    }
}
