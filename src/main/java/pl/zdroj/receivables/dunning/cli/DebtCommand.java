package pl.zdroj.receivables.dunning.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ConfirmOption;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.adjustments.Adjustments;
import pl.zdroj.receivables.adjustments.Reversals;
import pl.zdroj.receivables.dunning.DebtAgreements;
import pl.zdroj.receivables.dunning.DebtService;
import pl.zdroj.receivables.dunning.LetterWithdrawals;
import pl.zdroj.receivables.interest.cli.RateCommand;
import pl.zdroj.receivables.payments.cli.EntryCommand;

/** The steps that follow a reminder, and what is agreed with a debtor. */
@Command(
        name = "debt",
        subcommands = {
            DebtCommand.Proposals.class,
            DebtCommand.Received.class,
            DebtCommand.Instalments.class,
            DebtCommand.EndPlan.class,
            DebtCommand.Defer.class,
            DebtCommand.Dispute.class,
            DebtCommand.Costs.class,
            DebtCommand.CancelNote.class,
            DebtCommand.Withdraw.class,
            RateCommand.class
        })
public class DebtCommand {

    @Command(name = "list")
    static final class Proposals implements Action {
        @Wired
        DebtService debtService;

        @Mixin
        JobFile job;

        @Override
        public int perform(Terminal terminal) throws IOException {
            AtomicLong debtors = new AtomicLong();
            debtService
                    .cases()
                    .to(cases -> cases.forEach(one -> {
                        debtors.addAndGet(one.debtor().overdue().isEmpty() ? 0 : 1);
                        terminal.say(
                                "debt.line",
                                one.debtor().account().id(),
                                one.debtor().account().buyer().address().name(),
                                one.debtor().arrears(),
                                one.step().kind().label(),
                                one.why());
                    }));
            terminal.say("debt.debtors", debtors);
            return ExitStatus.FINISHED;
        }
    }

    @Command(name = "received")
    static final class Received extends EntryCommand {
        @Wired
        DebtAgreements agreements;

        @Option(names = "--number", paramLabel = "N", required = true, descriptionKey = "reminder")
        String number;

        @Option(names = "--on", paramLabel = "YYYY-MM-DD", required = true)
        LocalDate received;

        @Override
        protected Proposal propose(LocalDate on) {
            return agreements.recordReceipt(number, received);
        }
    }

    @Command(name = "withdraw")
    static final class Withdraw extends EntryCommand {
        @Wired
        LetterWithdrawals withdrawals;

        @Option(names = "--number", paramLabel = "N", required = true)
        String number;

        @Override
        protected Proposal propose(LocalDate on) {
            return withdrawals.withdraw(number, on);
        }
    }

    @Command(name = "plan")
    static final class Instalments extends EntryCommand.OnAccount {
        @Wired
        DebtAgreements agreements;

        @Option(names = "--instalments", paramLabel = "N", required = true)
        int count;

        @Option(names = "--first", paramLabel = "YYYY-MM-DD", required = true)
        LocalDate first;

        @Override
        protected Proposal propose(LocalDate on) {
            return agreements.plan(account, count, first, on);
        }
    }

    @Command(name = "end-plan")
    static final class EndPlan extends EntryCommand.OnAccount {
        @Wired
        DebtAgreements agreements;

        @Override
        protected Proposal propose(LocalDate on) {
            return agreements.endPlan(account, on);
        }
    }

    @Command(name = "defer")
    static final class Defer extends EntryCommand.OnAccount {
        @Wired
        DebtAgreements agreements;

        @Option(names = "--number", paramLabel = "N", required = true, descriptionKey = "debt-number")
        String number;

        @Option(names = "--until", paramLabel = "YYYY-MM-DD", required = true)
        LocalDate until;

        @Override
        protected Proposal propose(LocalDate on) {
            return agreements.defer(account, number, until);
        }
    }

    @Command(name = "dispute")
    static final class Dispute extends EntryCommand.OnAccount {
        @Wired
        DebtAgreements agreements;

        @Option(names = "--number", paramLabel = "N", required = true, descriptionKey = "debt-number")
        String number;

        @Option(names = "--end")
        boolean end;

        @Override
        protected Proposal propose(LocalDate on) {
            return agreements.dispute(account, number, !end, on);
        }
    }

    @Command(name = "costs")
    static final class Costs extends EntryCommand.OnAccount {
        @Wired
        Adjustments adjustments;

        @Option(names = "--amount", paramLabel = "PLN", required = true, descriptionKey = "amount")
        Money amount;

        @Mixin
        ConfirmOption confirm;

        @Override
        protected Proposal propose(LocalDate on) {
            return confirm.answer(adjustments.chargeCosts(account, amount, on));
        }
    }

    @Command(name = "cancel-note")
    static final class CancelNote extends EntryCommand {
        @Wired
        Reversals reversals;

        @Option(names = "--number", paramLabel = "N", required = true, descriptionKey = "note-number")
        String number;

        @Override
        protected Proposal propose(LocalDate on) {
            return reversals.cancelNote(number, on);
        }
    }
}
