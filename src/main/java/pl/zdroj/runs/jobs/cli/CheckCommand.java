package pl.zdroj.runs.jobs.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.text.Text;
import pl.zdroj.runs.jobs.DryRuns;
import pl.zdroj.runs.jobs.InputCheck;

@Command(name = "check")
public final class CheckCommand implements Action {
    @Wired
    DryRuns dryRuns;

    @Mixin
    JobFile job;

    private long errors;
    private long warnings;

    @Override
    public int perform(Terminal terminal) throws IOException {
        dryRuns.check(finding -> report(terminal, finding), (copy, rules) -> {});
        terminal.say("check.summary", errors, warnings);
        return errors > 0 ? ExitStatus.NEEDS_ATTENTION : ExitStatus.FINISHED;
    }

    private void report(Terminal terminal, InputCheck.Finding finding) {
        errors += finding.error() ? 1 : 0;
        warnings += finding.error() ? 0 : 1;
        terminal.say(
                finding.error() ? "check.error" : "check.warning",
                finding.account() == null
                        ? finding.message()
                        : Text.of("check.account", finding.account(), finding.message()));
    }
}
