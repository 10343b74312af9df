package pl.zdroj.runs.jobs.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.reports.exports.MonthEnd;
import pl.zdroj.reports.exports.Reconciliation;

/** What finance does at the end of a month or a year. */
public final class ClosingCommands {
    private ClosingCommands() {}

    @Command(name = "confirm-balances")
    public static final class ConfirmBalances extends StartsARun {
        @Option(names = "--as-of", paramLabel = "YYYY-MM-DD", required = true)
        LocalDate asOf;

        @Option(names = "--account", paramLabel = "ID", descriptionKey = "only-account")
        @Nullable
        String account;

        @Option(names = "--all")
        boolean all;

        @Override
        RunRequest request(Terminal terminal) {
            return new LetterRequest.Confirmations(account, asOf, all);
        }
    }

    @Command(name = "claim-subsidy")
    public static final class ClaimSubsidy extends StartsARun {
        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--area", paramLabel = "AREA", required = true)
        String area;

        @Option(names = "--through", paramLabel = "YYYY-MM-DD")
        @Nullable
        LocalDate through;

        @Override
        RunRequest request(Terminal terminal) {
            return new LetterRequest.SubsidyNote(account, area, through);
        }
    }

    @Command(name = "reconcile")
    public static final class Reconcile implements Action {
        @Wired
        MonthEnd monthEnd;

        @Mixin
        JobFile job;

        @Option(names = "--month", paramLabel = "YYYY-MM")
        @Nullable
        YearMonth month;

        @Override
        public int perform(Terminal terminal) throws IOException {
            List<Reconciliation.Comparison> all = monthEnd.reconcile(
                    month == null
                            ? new DayRange(Days.ALWAYS, Days.NEVER)
                            : new DayRange(month.atDay(1), month.atEndOfMonth()));
            for (Reconciliation.Comparison one : all) {
                terminal.say(
                        "reconcile.line",
                        one.title(),
                        one.register(),
                        one.journal(),
                        one.verdict().label());
                one.items().forEach(item -> terminal.item(Text.of("place.file", item.what(), item.amount())));
            }
            boolean differs = all.stream().anyMatch(one -> one.verdict() == Reconciliation.Verdict.DIFFERS);
            if (differs) {
                terminal.say("reconcile.differs");
            }
            return ExitStatus.attentionIf(differs);
        }
    }
}
