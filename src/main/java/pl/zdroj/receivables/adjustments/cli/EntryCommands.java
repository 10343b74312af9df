package pl.zdroj.receivables.adjustments.cli;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.adjustments.Adjustments;
import pl.zdroj.receivables.adjustments.MonthClosing;
import pl.zdroj.receivables.adjustments.Reversals;
import pl.zdroj.receivables.payments.cli.EntryCommand;
import pl.zdroj.receivables.refunds.RefundTransfers;

/** The commands that make one entry by hand. */
public final class EntryCommands {
    private EntryCommands() {}

    @Command(name = "refund")
    public static final class Refund extends EntryCommand.OnAccount {
        @Wired
        RefundTransfers transfers;

        @Option(names = "--amount", paramLabel = "PLN")
        @Nullable
        Money amount;

        @Override
        protected Proposal propose(LocalDate on) {
            return transfers.recordSent(account, amount, on);
        }
    }

    @Command(name = "write-off")
    public static final class WriteOff extends EntryCommand.OnAccount {
        @Wired
        Adjustments adjustments;

        @Option(names = "--number", paramLabel = "N", descriptionKey = "settled-number")
        @Nullable
        String number;

        @Option(names = "--amount", paramLabel = "PLN")
        @Nullable
        Money amount;

        @Override
        protected Proposal propose(LocalDate on) {
            return adjustments.writeOff(account, number, amount, on);
        }
    }

    @Command(name = "reverse")
    public static final class Reverse extends EntryCommand {
        @Wired
        Reversals reversals;

        @Option(names = "--entry", paramLabel = "N", required = true)
        long entry;

        @Override
        protected Proposal propose(LocalDate on) {
            return reversals.reverse(entry, on);
        }
    }

    @Command(name = "close")
    public static final class Close extends EntryCommand {
        @Wired
        MonthClosing closing;

        @Option(names = "--month", paramLabel = "YYYY-MM", required = true)
        YearMonth month;

        @Override
        protected Proposal propose(LocalDate on) {
            return closing.close(month, on);
        }
    }
}
