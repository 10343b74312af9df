package pl.zdroj.operations.movingin.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.zdroj.operations.movingin.MoveReport;
import pl.zdroj.operations.movingin.MovingIn;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.text.Text;
import pl.zdroj.runs.uploads.LastImport;

/** The commands for bringing files over from another system. */
public final class MovingCommands {
    private MovingCommands() {}

    @Command(name = "map")
    public static final class Propose implements Action {
        @Wired
        MovingIn movingIn;

        @Mixin
        JobFile job;

        @Parameters(index = "1", paramLabel = "FILE", descriptionKey = "own-file")
        Path file;

        @Option(names = "--save")
        boolean save;

        @Override
        public int perform(Terminal terminal) throws IOException {
            movingIn.proposeMapping(file).forEach(terminal::line);
            if (save) {
                terminal.say("map.saved", movingIn.saveMapping(file));
            }
            return ExitStatus.FINISHED;
        }
    }

    @Command(name = "takeover")
    public static final class Takeover implements Action {
        @Wired
        MovingIn movingIn;

        @Mixin
        JobFile job;

        @Option(names = "--compare", paramLabel = "FILE")
        @Nullable
        Path invoices;

        @Override
        public int perform(Terminal terminal) throws IOException {
            MovingIn.Report report = movingIn.report(invoices);
            counts(report.counts(), terminal);
            terminal.say("takeover.obstacles", report.obstacles().count());
            report.obstacles().first().forEach(terminal::item);
            terminal.say(
                    "takeover.compared", report.compared(), report.differences().count());
            report.differences()
                    .first()
                    .forEach(invoice -> terminal.item(Text.of(
                            "check.account",
                            invoice.account(),
                            invoice.ours()
                                    .result()
                                    .map(ours -> Text.of(
                                            "takeover.differs",
                                            invoice.days(),
                                            invoice.theirs(),
                                            ours,
                                            ours.minus(invoice.theirs())))
                                    .orElseGet(() -> invoice.ours()
                                            .obstacle()
                                            .orElseThrow()
                                            .message()))));
            terminal.say("takeover.breaks", report.breaks().count());
            report.breaks()
                    .first()
                    .forEach(found -> terminal.item(Text.of("check.account", found.account(), found.message())));
            terminal.say("takeover.files", report.folder());
            return ExitStatus.attentionIf(report.obstacles().count()
                            + report.differences().count()
                            + report.breaks().count()
                    > 0);
        }

        private static void counts(MoveReport.Counts counts, Terminal terminal) {
            List<List<Object>> rows = new ArrayList<>(List.of(
                    row("accounts", counts.accounts()),
                    row("ended", counts.ended()),
                    row("meters", counts.meters()),
                    row("readings", counts.readings()),
                    row("invoices", counts.oldInvoices())));
            counts.balances().forEach((kind, amount) -> rows.add(row(kind.code(), amount)));
            rows.addAll(List.of(row("overpayments", counts.overpayments()), row("net", counts.net())));
            terminal.table(rows);
        }

        private static List<Object> row(String what, Object figure) {
            return List.of(Text.of("takeover." + what), figure);
        }
    }

    @Command(name = "undo")
    public static final class Undo implements Action {
        @Wired
        LastImport lastImport;

        @Mixin
        JobFile job;

        @Option(names = "--reason", paramLabel = "TEXT", descriptionKey = "reason")
        String reason = "-";

        @Option(names = "--dry-run")
        boolean dryRun;

        @Override
        public int perform(Terminal terminal) throws IOException {
            Proposal undo = lastImport.undo();
            ChangeResult done = dryRun ? undo.preview(terminal.author(reason)) : undo.carryOut(terminal.author(reason));
            terminal.show(ChangeResult.said(done.message()).warning(done.warnings()));
            return ExitStatus.FINISHED;
        }
    }
}
