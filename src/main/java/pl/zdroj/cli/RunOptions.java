package pl.zdroj.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.LocalDate;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pl.zdroj.batch.Billing;
import pl.zdroj.outbox.Outbox;
import pl.zdroj.rating.Mandate;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.Database;
import pl.zdroj.store.Hand;
import pl.zdroj.store.Sql;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.values.Money;

/** What the commands that start a run share: their options, and carrying a mandate out. */
final class RunOptions {
    @Option(names = "--date", paramLabel = "YYYY-MM-DD", descriptionKey = "date")
    @Nullable
    LocalDate date;

    @Option(names = "--dry-run", descriptionKey = "dry-run")
    boolean dryRun;

    @Option(names = "--strict", descriptionKey = "strict")
    boolean strict;

    @Option(names = "--send", descriptionKey = "send")
    boolean send;

    @Option(names = "--accept", paramLabel = "PLN", descriptionKey = "accept")
    @Nullable
    Money accepted;

    static Billing.Request request(JobSettings settings, LocalDate date, Mandate mandate, Terminal terminal) {
        // Billing and importing are routine; anything else is somebody's decision.
        Hand hand = mandate.equals(Mandate.BILL) || mandate.equals(Mandate.IMPORT)
                ? null
                : terminal.hand(StringUtils.defaultIfEmpty(
                        mandate.reason(), mandate.action().code()));
        return new Billing.Request(
                settings,
                date,
                mandate,
                hand,
                terminal.language(),
                new TerminalProgress(terminal),
                terminal.environment);
    }

    int carryOut(Mandate mandate, JobSettings settings, Terminal terminal) throws IOException {
        Billing.Request request = request(settings, requireNonNullElse(date, terminal.today()), mandate, terminal);
        Billing billing = new Billing(request, terminal.today()).accepting(accepted, terminal.hand("--accept"));
        SummaryView view = new SummaryView(terminal);
        int status = ExitStatus.FINISHED;
        if (dryRun) {
            try (Database scratch = Database.scratchCopyOf(JobFile.home(settings, terminal))) {
                billing.preview(scratch, view::show);
            }
        } else {
            // Stopping is as safe as a crash, so nothing waits for the steps to wind down.
            Thread farewell = new Thread(() -> terminal.complain(Text.of("run.interrupted")));
            Runtime.getRuntime().addShutdownHook(farewell);
            try (Database database = JobFile.openOrMake(settings, terminal)) {
                billing.issue(database, view::show);
                status = afterwards(database.sql(), settings, terminal);
            } catch (Refusal refusal) {
                if (!view.hasShownARun()) {
                    throw refusal;
                }
                // A run has issued documents, so this is no longer a call that changed nothing.
                Failures.report(terminal, refusal);
                status = ExitStatus.FAILED;
            } finally {
                Runtime.getRuntime().removeShutdownHook(farewell);
            }
        }
        return status != ExitStatus.FINISHED
                ? status
                : ExitStatus.attentionIf(view.lacksRate() || (strict && view.needsAttention()));
    }

    private int afterwards(Sql sql, JobSettings settings, Terminal terminal) throws IOException {
        if (send) {
            terminal.line("");
            return SendCommand.send(sql, settings, terminal, false, strict);
        }
        new Outbox(sql).ksefDeadline(terminal.today()).ifPresent(terminal::line);
        return ExitStatus.FINISHED;
    }
}
