package pl.zdroj.runs.jobs.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.LocalDate;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.delivery.outbox.Sending;
import pl.zdroj.delivery.outbox.cli.SendCommand;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.Failures;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.TerminalProgress;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.reports.runfolder.cli.SummaryView;
import pl.zdroj.runs.jobs.BillingRuns;
import pl.zdroj.runs.jobs.DryRuns;
import pl.zdroj.runs.jobs.RunOrder;

/** What the commands that start a run share: their options, and carrying a request out. */
public final class RunOptions {
    /** In the help, they follow the command's own. */
    private static final int LAST = 1;

    @Wired
    BillingRuns billingRuns;

    @Wired
    DryRuns dryRuns;

    @Wired
    Sending sending;

    @Wired
    OutboxService outboxService;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", descriptionKey = "date", order = LAST)
    @Nullable
    LocalDate date;

    @Option(names = "--dry-run", descriptionKey = "dry-run", order = LAST)
    boolean dryRun;

    @Option(names = "--strict", descriptionKey = "strict", order = LAST)
    boolean strict;

    @Option(names = "--send", descriptionKey = "send", order = LAST)
    boolean send;

    @Option(names = "--accept", paramLabel = "PLN", descriptionKey = "accept", order = LAST)
    @Nullable
    Money accepted;

    /** For the invoices. Only a billing run asks for one. */
    String message = "";

    private RunOrder order(RunRequest request, Terminal terminal) {
        // Billing and importing are routine; anything else is somebody's decision.
        boolean routine = request.action() == RunAction.BILL || request.action() == RunAction.IMPORT;
        return new RunOrder(
                request,
                requireNonNullElse(date, terminal.today()),
                routine
                        ? null
                        : terminal.author(StringUtils.defaultIfEmpty(
                                request.reason(), request.action().code())),
                accepted == null ? null : new RunOrder.Acceptance(accepted, terminal.author("--accept")),
                message,
                null);
    }

    int carryOut(RunRequest request, Terminal terminal) throws IOException {
        SummaryView view = new SummaryView(terminal);
        int status = ExitStatus.FINISHED;
        if (dryRun) {
            dryRuns.preview(order(request, terminal), new TerminalProgress(terminal), view::show);
        } else {
            status = issue(order(request, terminal), view, terminal);
        }
        return status != ExitStatus.FINISHED
                ? status
                : ExitStatus.attentionIf(view.lacksRate() || (strict && view.needsAttention()));
    }

    private int issue(RunOrder order, SummaryView view, Terminal terminal) throws IOException {
        // Stopping is as safe as a crash, so nothing waits for the steps to wind down.
        Thread onInterrupt = new Thread(() -> terminal.complain(Text.of("run.interrupted")));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            billingRuns.issue(order, new TerminalProgress(terminal), view::show);
            if (send) {
                terminal.line("");
                return SendCommand.send(sending, terminal, false, strict);
            }
            outboxService.ksefDeadline().ifPresent(terminal::line);
            return ExitStatus.FINISHED;
        } catch (Refusal refusal) {
            if (!view.hasShownARun()) {
                throw refusal;
            }
            // A run has issued documents, so this is no longer a call that changed nothing.
            Failures.report(terminal, refusal);
            return ExitStatus.FAILED;
        } finally {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        }
    }
}
