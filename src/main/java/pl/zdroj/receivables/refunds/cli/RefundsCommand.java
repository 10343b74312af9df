package pl.zdroj.receivables.refunds.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.ledger.model.RefundWish;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.OptionValues;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.payments.cli.EntryCommand;
import pl.zdroj.receivables.refunds.RefundService;
import pl.zdroj.receivables.refunds.RefundTransfers;

/** Refunds that customers have asked for. */
@Command(
        name = "refunds",
        subcommands = {RefundsCommand.Ask.class, RefundsCommand.Drop.class, RefundsCommand.Order.class})
public final class RefundsCommand {

    public static final class WishOptions {
        @Option(names = "--to", paramLabel = "BANK_ACCOUNT")
        @Nullable
        BankAccount to;

        @Option(names = "--cash", descriptionKey = "refund-in-cash")
        boolean atDesk;

        public RefundWish read() {
            return new RefundWish(atDesk, to);
        }
    }

    @Command(name = "ask")
    static final class Ask extends EntryCommand.OnAccount {
        @Wired
        RefundService refundService;

        @Option(names = "--amount", paramLabel = "PLN", descriptionKey = "overpayment")
        @Nullable
        Money amount;

        @Mixin
        WishOptions wish;

        @Override
        protected Proposal propose(LocalDate on) {
            return refundService.ask(account, amount, wish.read(), on);
        }
    }

    @Command(name = "drop")
    static final class Drop extends EntryCommand.OnAccount {
        @Wired
        RefundService refundService;

        @Override
        protected Proposal propose(LocalDate on) {
            return refundService.drop(account);
        }
    }

    @Command(name = "file")
    static final class Order implements Action {
        @Wired
        RefundTransfers transfers;

        @Mixin
        JobFile job;

        @Option(names = "--out", paramLabel = "FILE", required = true)
        Path out;

        @Option(names = "--batch", paramLabel = "N")
        @Nullable
        Long batch;

        @Option(names = "--date", paramLabel = "YYYY-MM-DD", descriptionKey = "entry-date")
        @Nullable
        LocalDate date;

        @Override
        public int perform(Terminal terminal) throws IOException {
            OptionValues.formatOf(out, List.of("pli", "txt"));
            if (Files.exists(out)) {
                throw Refusal.of("refund.file_exists", out);
            }
            if (batch == null) {
                terminal.show(transfers
                        .orderAll(requireNonNullElse(date, terminal.today()))
                        .carryOut(terminal.author("-")));
            }
            // The batch that this command booked, also if that was in an attempt that was cut off.
            byte[] file =
                    transfers.file(batch == null ? Long.parseLong(terminal.act().subject()) : batch);
            WholeFiles.writeOne(out, stream -> stream.write(file));
            return ExitStatus.FINISHED;
        }
    }
}
