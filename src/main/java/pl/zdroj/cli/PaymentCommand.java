package pl.zdroj.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.money.Payment;
import pl.zdroj.usecases.internal.Bookkeeping;
import pl.zdroj.usecases.internal.Office;
import pl.zdroj.usecases.internal.Proposal;

@Command(
        name = "payment",
        subcommands = {
            PaymentCommand.Suspense.class,
            PaymentCommand.Assign.class,
            PaymentCommand.Unassign.class,
            PaymentCommand.Dismiss.class
        })
final class PaymentCommand {
    @Command(name = "suspense")
    static final class Suspense implements Action {
        @Mixin
        JobFile job;

        @Override
        public int perform(Terminal terminal) throws IOException {
            try (Office office = job.open(terminal)) {
                AtomicLong waiting = new AtomicLong();
                office.bookkeeping()
                        .suspense()
                        .to(payments -> payments.forEach(booked -> {
                            waiting.incrementAndGet();
                            Payment payment = booked.payment();
                            terminal.say(
                                    "payment.line",
                                    booked.id(),
                                    payment.date(),
                                    payment.amount(),
                                    (payment.payer() + " " + payment.title()).strip());
                            terminal.item(booked.message());
                        }));
                terminal.say("summary.suspense", waiting);
            }
            return ExitStatus.FINISHED;
        }
    }

    /** A command about one payment. */
    abstract static class Move implements Action, EntryOptions.Entry {
        @Mixin
        EntryOptions books;

        @Option(names = "--id", paramLabel = "ID", required = true, descriptionKey = "payment-id")
        String id;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return books.enter(terminal, this);
        }
    }

    @Command(name = "assign")
    static final class Assign extends Move {
        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--number", paramLabel = "N", descriptionKey = "settled-number")
        @Nullable
        String number;

        @Override
        public Proposal make(Bookkeeping finance, LocalDate on) {
            return finance.assignPayment(id, account, number, on);
        }
    }

    @Command(name = "unassign")
    static final class Unassign extends Move {
        @Override
        public Proposal make(Bookkeeping finance, LocalDate on) {
            return finance.unassignPayment(id, null, on);
        }
    }

    @Command(name = "dismiss")
    static final class Dismiss extends Move {
        @Override
        public Proposal make(Bookkeeping finance, LocalDate on) {
            return finance.dismissPayment(id, on);
        }
    }
}
