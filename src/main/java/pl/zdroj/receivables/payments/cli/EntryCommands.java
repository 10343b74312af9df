package pl.zdroj.receivables.payments.cli;

import java.io.IOException;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.refunds.RefundService;

/** The commands that make one entry by hand. */
public final class EntryCommands {
    private EntryCommands() {}

    @Command(name = "refund")
    public static final class Refund implements Action {
        @Wired
        RefundService refundService;

        @Mixin
        EntryOptions books;

        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--amount", paramLabel = "PLN")
        @Nullable
        Money amount;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return books.act(terminal, on -> refundService.recordTransfer(account, amount, on));
        }
    }

    @Command(name = "write-off")
    public static final class WriteOff implements Action {
        @Mixin
        EntryOptions books;

        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--number", paramLabel = "N", descriptionKey = "settled-number")
        @Nullable
        String number;

        @Option(names = "--amount", paramLabel = "PLN")
        @Nullable
        Money amount;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return books.enter(terminal, (finance, on) -> finance.writeOff(account, number, amount, on));
        }
    }

    @Command(name = "reverse")
    public static final class Reverse implements Action {
        @Mixin
        EntryOptions books;

        @Option(names = "--entry", paramLabel = "N", required = true)
        long entry;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return books.enter(terminal, (finance, on) -> finance.reverse(entry, on));
        }
    }

    @Command(name = "close")
    public static final class Close implements Action {
        @Mixin
        EntryOptions books;

        @Option(names = "--month", paramLabel = "YYYY-MM", required = true)
        YearMonth month;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return books.enter(terminal, (finance, on) -> finance.closeMonth(month, on));
        }
    }
}
