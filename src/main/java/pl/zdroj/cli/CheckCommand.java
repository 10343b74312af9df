package pl.zdroj.cli;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import pl.zdroj.batch.Billing;
import pl.zdroj.batch.Progress;
import pl.zdroj.delivery.internal.OutputFolder;
import pl.zdroj.intake.Audit;
import pl.zdroj.intake.RejectedRows;
import pl.zdroj.rating.Mandate;
import pl.zdroj.rating.Warning;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.Database;
import pl.zdroj.store.Run;
import pl.zdroj.store.Sql;
import pl.zdroj.store.Warnings;
import pl.zdroj.text.Text;

@Command(name = "check")
final class CheckCommand implements Action {
    @Mixin
    JobFile job;

    private long errors;
    private long warnings;

    @Override
    public int perform(Terminal terminal) throws IOException {
        JobSettings settings = job.read(terminal);
        Billing billing = new Billing(
                new Billing.Request(
                        settings,
                        terminal.today(),
                        Mandate.BILL,
                        null,
                        terminal.language(),
                        Progress.SILENT,
                        terminal.environment),
                terminal.today());
        try (Database scratch = Database.scratchCopyOf(JobFile.home(settings, terminal))) {
            Sql sql = scratch.sql();
            List<Text> behind = new OutputFolder(sql, settings.output()).disagreement();
            if (!behind.isEmpty()) {
                report(terminal, true, null, Text.join("\n", behind));
            }
            Run run = billing.check(scratch);
            new RejectedRows(sql).of(run.id()).forEach(row -> report(terminal, true, null, row.placed()));
            Set<Warning> shown = new HashSet<>();
            for (Warning warning : new Warnings(sql).of(run.id())) {
                report(terminal, false, warning.account(), warning.message());
                shown.add(warning);
            }
            new Audit(sql, Billing.rulesOf(sql, run)).findings(finding -> {
                if (!shown.contains(new Warning(finding.account(), finding.message()))) {
                    report(terminal, finding.holds(), finding.account(), finding.message());
                }
            });
        }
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
