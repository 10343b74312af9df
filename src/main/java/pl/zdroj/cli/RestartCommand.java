package pl.zdroj.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import pl.zdroj.batch.Billing;
import pl.zdroj.rating.Mandate;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.Database;

@Command(name = "restart")
final class RestartCommand implements Action {
    @Mixin
    JobFile job;

    @Override
    public int perform(Terminal terminal) throws IOException {
        JobSettings settings = job.read(terminal);
        Billing billing =
                new Billing(RunOptions.request(settings, terminal.today(), Mandate.BILL, terminal), terminal.today());
        try (Database database = JobFile.openExisting(settings, terminal)) {
            billing.restart(database, terminal.hand("restart"))
                    .ifPresentOrElse(new SummaryView(terminal)::show, () -> terminal.say("restart.nothing"));
        }
        return ExitStatus.FINISHED;
    }
}
