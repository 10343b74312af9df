package pl.zdroj.receivables.cash.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ConfirmOption;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.OptionValues;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.cash.CashDesk;
import pl.zdroj.receivables.cash.CashReport;
import pl.zdroj.receivables.cash.CashService;
import pl.zdroj.receivables.cash.CollectorsList;
import pl.zdroj.receivables.cash.Voucher;
import pl.zdroj.receivables.payments.cli.EntryCommand;

/** The cash desk. A command that is repeated on the same day takes no more money, unless it says {@code --again}. */
@Command(
        name = "cash",
        subcommands = {
            CashCommand.Take.class,
            CashCommand.Collect.class,
            CashCommand.PayOut.class,
            CashCommand.Deposit.class,
            CashCommand.TopUp.class,
            CashCommand.Cancel.class,
            CashCommand.Print.class,
            CashCommand.Report.class
        })
public final class CashCommand {
    abstract static class AtDesk implements Action {
        @Wired
        CashService cash;

        @Mixin
        JobFile job;

        @Option(names = "--date", paramLabel = "YYYY-MM-DD", descriptionKey = "entry-date")
        @Nullable
        LocalDate date;

        abstract Proposal propose(LocalDate on) throws IOException;

        @Override
        public int perform(Terminal terminal) throws IOException {
            terminal.show(propose(requireNonNullElse(date, terminal.today())).carryOut(terminal.author("-")));
            return ExitStatus.FINISHED;
        }
    }

    @Command(name = "take")
    static final class Take extends AtDesk {
        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--amount", paramLabel = "PLN", required = true, descriptionKey = "amount")
        Money amount;

        @Option(names = "--card")
        boolean card;

        @Option(names = "--number", paramLabel = "N", descriptionKey = "settled-number")
        @Nullable
        String number;

        @Option(names = "--again", descriptionKey = "again")
        boolean again;

        @Mixin
        ConfirmOption confirm;

        @Override
        Proposal propose(LocalDate on) {
            CashDesk.Taking taking =
                    new CashDesk.Taking(account, amount, card ? Voucher.Method.CARD : Voucher.Method.CASH, number);
            return confirm.answer(cash.take(taking, on, CashDesk.Request.ofCommand(again)));
        }
    }

    @Command(name = "collect")
    static final class Collect extends AtDesk {
        @Option(names = "--file", paramLabel = "FILE", required = true)
        Path file;

        @Option(names = "--collector", paramLabel = "NAME", required = true)
        String collector;

        @Option(names = "--again", descriptionKey = "again")
        boolean again;

        @Mixin
        ConfirmOption confirm;

        @Override
        Proposal propose(LocalDate on) {
            return confirm.answer(cash.collect(
                    CollectorsList.read(file, file.toString()), collector, on, CashDesk.Request.ofCommand(again)));
        }
    }

    @Command(name = "refund")
    static final class PayOut extends AtDesk {
        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--amount", paramLabel = "PLN")
        @Nullable
        Money amount;

        @Option(names = "--again", descriptionKey = "again")
        boolean again;

        @Override
        Proposal propose(LocalDate on) {
            return cash.refund(account, amount, on, CashDesk.Request.ofCommand(again));
        }
    }

    @Command(name = "deposit")
    static final class Deposit extends AtDesk {
        @Option(names = "--amount", paramLabel = "PLN", required = true, descriptionKey = "amount")
        Money amount;

        @Option(names = "--again", descriptionKey = "again")
        boolean again;

        @Override
        Proposal propose(LocalDate on) {
            return cash.transfer(amount, true, on, CashDesk.Request.ofCommand(again));
        }
    }

    @Command(name = "top-up")
    static final class TopUp extends AtDesk {
        @Option(names = "--amount", paramLabel = "PLN", required = true, descriptionKey = "amount")
        Money amount;

        @Option(names = "--again", descriptionKey = "again")
        boolean again;

        @Mixin
        ConfirmOption confirm;

        @Override
        Proposal propose(LocalDate on) {
            return confirm.answer(cash.transfer(amount, false, on, CashDesk.Request.ofCommand(again)));
        }
    }

    @Command(name = "cancel")
    static final class Cancel extends EntryCommand {
        @Wired
        CashService cash;

        @Option(names = "--number", paramLabel = "N", required = true, descriptionKey = "voucher")
        String number;

        @Override
        protected Proposal propose(LocalDate on) {
            return cash.cancel(number, on);
        }
    }

    @Command(name = "print")
    static final class Print implements Action {
        @Wired
        CashService cash;

        @Mixin
        JobFile job;

        @Option(names = "--number", paramLabel = "N", required = true, descriptionKey = "voucher")
        String number;

        @Option(names = "--out", paramLabel = "FILE", required = true, descriptionKey = "pdf-out")
        Path out;

        @Override
        public int perform(Terminal terminal) throws IOException {
            OptionValues.formatOf(out, List.of("pdf"));
            byte[] pdf = cash.pdf(number);
            WholeFiles.writeOne(out, stream -> stream.write(pdf));
            return ExitStatus.FINISHED;
        }
    }

    @Command(name = "report")
    static final class Report implements Action {
        @Wired
        CashService cash;

        @Mixin
        JobFile job;

        @Option(names = "--date", paramLabel = "YYYY-MM-DD")
        @Nullable
        LocalDate date;

        @Option(names = "--out", paramLabel = "FILE", descriptionKey = "pdf-out")
        @Nullable
        Path out;

        @Override
        public int perform(Terminal terminal) throws IOException {
            if (out != null) {
                OptionValues.formatOf(out, List.of("pdf"));
            }
            CashReport report = cash.report(requireNonNullElse(date, terminal.today()));
            terminal.table(report.vouchers().stream()
                    .map(voucher -> List.<Object>of(
                            voucher.number().text(),
                            voucher.account(),
                            voucher.method().label(),
                            voucher.amount()))
                    .toList());
            terminal.say(
                    "cash.report",
                    report.day(),
                    report.opening(),
                    report.taken(),
                    report.paidOut(),
                    report.closing(),
                    report.byCard());
            terminal.say(report.agreesWithJournal() ? "cash.agrees" : "cash.differs", report.booked());
            if (out != null) {
                byte[] pdf = cash.reportPdf(report.day());
                WholeFiles.writeOne(out, stream -> stream.write(pdf));
            }
            return ExitStatus.attentionIf(!report.agreesWithJournal());
        }
    }
}
