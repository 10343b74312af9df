package pl.zdroj.receivables.dunning.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.app.wiring.Office;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ConfirmOption;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.LetterOrder;
import pl.zdroj.rating.bill.Mandate;
import pl.zdroj.receivables.interest.cli.RateCommand;
import pl.zdroj.receivables.payments.cli.EntryOptions;
import pl.zdroj.runs.jobs.cli.RunOptions;

/** The steps that follow a reminder, and what is agreed with a debtor. */
@Command(
        name = "debt",
        subcommands = {
            DebtCommand.Proposals.class,
            DebtCommand.Demand.class,
            DebtCommand.Received.class,
            DebtCommand.CutOff.class,
            DebtCommand.Instalments.class,
            DebtCommand.EndPlan.class,
            DebtCommand.Defer.class,
            DebtCommand.Dispute.class,
            DebtCommand.Costs.class,
            DebtCommand.CancelNote.class,
            DebtCommand.Withdraw.class,
            DebtCommand.CallOff.class,
            RateCommand.class
        })
public final class DebtCommand {

    @Command(name = "list")
    static final class Proposals implements Action {
        @Mixin
        JobFile job;

        @Override
        public int perform(Terminal terminal) throws IOException {
            try (Office office = job.open(terminal)) {
                AtomicLong debtors = new AtomicLong();
                office.debts()
                        .cases()
                        .to(cases -> cases.forEach(one -> {
                            debtors.addAndGet(one.debtor().overdue().isEmpty() ? 0 : 1);
                            terminal.say(
                                    "debt.line",
                                    one.debtor().account().id(),
                                    one.debtor().account().buyer().address().name(),
                                    one.debtor().arrears(),
                                    Words.of(one.step().kind()),
                                    one.why());
                        }));
                terminal.say("debt.debtors", debtors);
            }
            return ExitStatus.FINISHED;
        }
    }

    @Command(name = "demand")
    static final class Demand implements Action {
        @Mixin
        JobFile job;

        @Option(names = "--account", paramLabel = "ID", descriptionKey = "only-account")
        @Nullable
        String account;

        @Mixin
        RunOptions options;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return options.carryOut(
                    Mandate.toWrite(Mandate.Action.DEMAND, account, LetterOrder.NONE), job.read(terminal), terminal);
        }
    }

    @Command(name = "received")
    static final class Received implements Action {
        @Mixin
        EntryOptions books;

        @Option(names = "--number", paramLabel = "N", required = true, descriptionKey = "reminder")
        String number;

        @Option(names = "--on", paramLabel = "YYYY-MM-DD", required = true)
        LocalDate received;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return books.act(terminal, (office, on) -> office.debts().recordReceipt(number, received));
        }
    }

    @Command(name = "cut-off")
    static final class CutOff implements Action {
        @Mixin
        JobFile job;

        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--on", paramLabel = "YYYY-MM-DD")
        @Nullable
        LocalDate day;

        @Mixin
        RunOptions options;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return options.carryOut(
                    Mandate.toWrite(Mandate.Action.NOTIFY_CUT_OFF, account, new LetterOrder(day, null, false)),
                    job.read(terminal),
                    terminal);
        }
    }

    @Command(name = "withdraw")
    static final class Withdraw implements Action {
        @Mixin
        EntryOptions books;

        @Option(names = "--number", paramLabel = "N", required = true)
        String number;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return books.act(
                    terminal, (office, on) -> Uncheck.get(() -> office.debts().withdraw(number, on)));
        }
    }

    @Command(name = "call-off")
    static final class CallOff implements Action {
        @Mixin
        JobFile job;

        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Mixin
        RunOptions options;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return options.carryOut(
                    Mandate.toWrite(Mandate.Action.CALL_OFF, account, LetterOrder.NONE), job.read(terminal), terminal);
        }
    }

    @Command(name = "plan")
    static final class Instalments implements Action {
        @Mixin
        EntryOptions books;

        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--instalments", paramLabel = "N", required = true)
        int count;

        @Option(names = "--first", paramLabel = "YYYY-MM-DD", required = true)
        LocalDate first;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return books.act(terminal, (office, on) -> office.debts().plan(account, count, first, on));
        }
    }

    @Command(name = "end-plan")
    static final class EndPlan implements Action {
        @Mixin
        EntryOptions books;

        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return books.act(terminal, (office, on) -> office.debts().endPlan(account, on));
        }
    }

    @Command(name = "defer")
    static final class Defer implements Action {
        @Mixin
        EntryOptions books;

        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--number", paramLabel = "N", required = true, descriptionKey = "debt-number")
        String number;

        @Option(names = "--until", paramLabel = "YYYY-MM-DD", required = true)
        LocalDate until;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return books.act(terminal, (office, on) -> office.debts().defer(account, number, until));
        }
    }

    @Command(name = "dispute")
    static final class Dispute implements Action {
        @Mixin
        EntryOptions books;

        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--number", paramLabel = "N", required = true, descriptionKey = "debt-number")
        String number;

        @Option(names = "--end")
        boolean end;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return books.act(terminal, (office, on) -> office.debts().dispute(account, number, !end, on));
        }
    }

    @Command(name = "costs")
    static final class Costs implements Action {
        @Mixin
        EntryOptions books;

        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--amount", paramLabel = "PLN", required = true, descriptionKey = "amount")
        Money amount;

        @Mixin
        ConfirmOption confirm;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return books.act(
                    terminal,
                    (office, on) -> confirm.answer(office.bookkeeping().chargeCosts(account, amount, on)));
        }
    }

    @Command(name = "cancel-note")
    static final class CancelNote implements Action {
        @Mixin
        EntryOptions books;

        @Option(names = "--number", paramLabel = "N", required = true, descriptionKey = "note-number")
        String number;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return books.act(terminal, (office, on) -> office.bookkeeping().cancelNote(number, on));
        }
    }
}
