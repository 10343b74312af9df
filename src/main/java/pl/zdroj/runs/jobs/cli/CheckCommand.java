package pl.zdroj.runs.jobs.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.text.Text;
import pl.zdroj.runs.jobs.BillingRuns;

@Command(name = "check")
public final class CheckCommand implements Action {
    @Wired
    BillingRuns billingRuns;

    @Mixin
    JobFile job;

    private long errors;
    private long warnings;

    @Override
    public int perform(Terminal terminal) throws IOException {
        billingRuns.check(finding -> report(terminal, finding.error(), finding.account(), finding.message()));
        terminal.say("check.summary", errors, warnings);
        return errors > 0 ? ExitStatus.NEEDS_ATTENTION : ExitStatus.FINISHED;
    }

    private void report(Terminal terminal, boolean error, @Nullable String account, Text message) {
        errors += error ? 1 : 0;
        warnings += error ? 0 : 1;
        terminal.say(
                error ? "check.error" : "check.warning",
                account == null ? message : Text.of("check.account", account, message));
    }
}
