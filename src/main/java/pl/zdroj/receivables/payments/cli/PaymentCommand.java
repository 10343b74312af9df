package pl.zdroj.receivables.payments.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.payments.BookedPayment;
import pl.zdroj.receivables.payments.PaymentDecisions;
import pl.zdroj.receivables.payments.PaymentLists;

@Command(
        name = "payment",
        subcommands = {
            PaymentCommand.Suspense.class,
            PaymentCommand.Assign.class,
            PaymentCommand.Unassign.class,
            PaymentCommand.Confirm.class,
            PaymentCommand.Dismiss.class,
            PaymentCommand.Restore.class
        })
public final class PaymentCommand {
    @Command(name = "suspense")
    static final class Suspense implements Action {
        private static final int MOST_WITH_PROPOSALS = 100;

        @Wired
        PaymentLists lists;

        @Mixin
        JobFile job;

        @Override
        public int perform(Terminal terminal) throws IOException {
            AtomicLong waiting = new AtomicLong();
            lists.suspense().to(payments -> {
                for (BookedPayment booked : payments) {
                    Payment payment = booked.payment();
                    terminal.say(
                            "payment.line",
                            booked.id(),
                            payment.date(),
                            booked.left(),
                            (payment.payer() + " " + payment.title()).strip());
                    terminal.item(booked.message());
                    if (waiting.incrementAndGet() <= MOST_WITH_PROPOSALS) {
                        lists.likelyCustomers(booked)
                                .forEach(likely -> terminal.item(Text.of(
                                        "likely.line",
                                        likely.account(),
                                        likely.address().name(),
                                        likely.address().line(),
                                        likely.likeness().inWords())));
                    }
                }
            });
            terminal.say("summary.suspense", waiting);
            return ExitStatus.FINISHED;
        }
    }

    /** A command about one payment. */
    abstract static class Decision extends EntryCommand {
        @Wired
        PaymentDecisions decisions;

        @Option(names = "--id", paramLabel = "ID", required = true, descriptionKey = "payment-id")
        String id;
    }

    @Command(name = "assign")
    static final class Assign extends Decision {
        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--number", paramLabel = "N", descriptionKey = "settled-number")
        @Nullable
        String number;

        @Option(names = "--amount", paramLabel = "PLN", descriptionKey = "share")
        @Nullable
        Money amount;

        @Override
        protected Proposal propose(LocalDate on) {
            return decisions.assign(id, account, number, amount, on);
        }
    }

    @Command(name = "unassign")
    static final class Unassign extends Decision {
        @Override
        protected Proposal propose(LocalDate on) {
            return decisions.unassign(id, null, on);
        }
    }

    @Command(name = "confirm")
    static final class Confirm extends Decision {
        @Override
        protected Proposal propose(LocalDate on) {
            return decisions.confirm(id, on);
        }
    }

    @Command(name = "dismiss")
    static final class Dismiss extends Decision {
        @Option(names = "--to", paramLabel = "LEDGER_ACCOUNT")
        @Nullable
        String ledgerAccount;

        @Option(names = "--amount", paramLabel = "PLN", descriptionKey = "share")
        @Nullable
        Money amount;

        @Option(names = "--duplicate")
        boolean duplicate;

        @Override
        protected Proposal propose(LocalDate on) {
            if (duplicate && (ledgerAccount != null || amount != null)) {
                throw Refusal.of("cli.one_of", "--duplicate, --to");
            }
            return duplicate ? decisions.removeDuplicate(id, on) : decisions.dismiss(id, ledgerAccount, amount, on);
        }
    }

    @Command(name = "restore")
    static final class Restore extends Decision {
        @Override
        protected Proposal propose(LocalDate on) {
            return decisions.restore(id, on);
        }
    }
}
