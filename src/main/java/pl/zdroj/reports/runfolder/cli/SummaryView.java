package pl.zdroj.reports.runfolder.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.zdroj.invoicing.documents.Cancellation;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.reports.runfolder.RunSummary;

/** The few lines that end a run. */
public final class SummaryView {

    private static final int CHANGES_SHOWN = 10;

    private final Terminal terminal;
    private boolean needsAttention;
    private boolean lacksRate;
    private boolean shown;

    public SummaryView(Terminal terminal) {
        this.terminal = terminal;
    }

    public boolean hasShownARun() {
        return shown;
    }

    public void show(RunSummary summary) {
        shown = true;
        needsAttention = summary.heldAccounts() > 0 || summary.rejectedRows() > 0;
        lacksRate = summary.lacksRate();
        terminal.line("");
        terminal.line(summary.headline());
        if (summary.run().request().issuesDocuments()) {
            billing(summary);
        }
        leftOver(summary);
        summary.cancellation().ifPresent(unbilled -> ask(unbilled, summary));
    }

    private void ask(Cancellation unbilled, RunSummary summary) {
        if (!summary.firstWarnings().contains(Text.of("check.account", unbilled.account(), unbilled.message()))) {
            terminal.line(unbilled.message());
        }
        if (unbilled.isOpen()) {
            terminal.say("cancelled.how_to_answer", unbilled.number());
        }
    }

    private void billing(RunSummary summary) {
        if (summary.total().documents() > 0) {
            documents(summary);
        } else if (summary.run().request().action() == RunAction.INVOICE) {
            terminal.item(Text.of("summary.nothing_to_invoice"));
        } else if (summary.run().request().action() != RunAction.BILL
                && summary.cancellation().isEmpty()) {
            terminal.item(Text.of("summary.nothing_to_correct"));
        }
        if (summary.isPreview() && !summary.documents().largestChanges().isEmpty()) {
            largestChanges(summary);
        }
        holds(
                summary.run().request().action() == RunAction.BILL ? "summary.held" : "summary.held_before",
                summary.holds(),
                terminal);
    }

    static void holds(String heading, Map<HoldReason, Long> holds, Terminal terminal) {
        terminal.say(heading, holds.values().stream().mapToLong(Long::longValue).sum());
        terminal.table(holds.entrySet().stream()
                .map(hold -> List.<Object>of(
                        hold.getValue(),
                        hold.getKey(),
                        Text.of("reason." + hold.getKey().code())))
                .toList());
    }

    private void leftOver(RunSummary summary) {
        if (summary.pastAim() > 0) {
            terminal.say("summary.past_aim", summary.pastAim());
        }
        if (summary.suspense() > 0) {
            terminal.say("summary.suspense", summary.suspense());
        }
        if (summary.rejectedRows() > 0) {
            terminal.say("summary.rejected", summary.rejectedRows());
        }
        if (summary.warnings() > 0) {
            terminal.say("summary.warnings", summary.warnings());
            summary.firstWarnings().forEach(terminal::item);
        }
        terminal.say("summary.files", summary.folder(), summary.folder().resolve("report.html"));
    }

    /** Whether the last run shown left holds or rejected rows. */
    public boolean needsAttention() {
        return needsAttention;
    }

    public boolean lacksRate() {
        return lacksRate;
    }

    private void documents(RunSummary summary) {
        List<List<Object>> rows = new ArrayList<>(List.of(headers("channel", "documents", "net", "vat", "gross")));
        summary.documents()
                .byChannel()
                .forEach((channel, sum) -> rows.add(row(Text.of("channel." + channel.code()), sum)));
        rows.add(row(Text.of("summary.total"), summary.total()));
        terminal.table(rows);
    }

    private void largestChanges(RunSummary summary) {
        terminal.line(terminal.word("report.largest") + ":");
        List<List<Object>> rows = new ArrayList<>(List.of(headers("account", "period", "corrects", "gross", "change")));
        summary.documents().largestChanges().stream()
                .limit(CHANGES_SHOWN)
                .forEach(document -> rows.add(List.of(
                        document.account(),
                        document.details().period(),
                        document.correctedNumber(),
                        document.gross(),
                        RunSummary.change(document))));
        terminal.table(rows);
    }

    private static List<Object> row(Text label, Documents.Sums sum) {
        return List.of(label, sum.documents(), sum.net(), sum.vat(), sum.gross());
    }

    public static List<Object> headers(String... columns) {
        return Stream.of(columns)
                .<Object>map(column -> Text.of("column." + column))
                .toList();
    }
}
