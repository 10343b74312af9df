package pl.zdroj.cli;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.money.Payment;
import pl.zdroj.receivables.Bookkeeper;
import pl.zdroj.receivables.Payments;
import pl.zdroj.store.Database;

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
            try (Database database = JobFile.openExisting(job.read(terminal), terminal)) {
                Payments payments = new Payments(database.sql());
                for (Payments.Booked booked : payments.suspense()) {
                    Payment payment = booked.payment();
                    terminal.say(
                            "payment.line",
                            booked.id(),
                            payment.date(),
                            payment.amount(),
                            (payment.payer() + " " + payment.title()).strip());
                    terminal.item(booked.message());
                }
                terminal.say("summary.suspense", payments.countSuspense());
            }
            return ExitStatus.FINISHED;
        }
    }

    /** A command about one payment. */
    abstract static class Move implements Action {
        @Mixin
        EntryOptions books;

        @Option(names = "--id", paramLabel = "ID", required = true, descriptionKey = "payment-id")
        String id;

        abstract void make(Bookkeeper keeper);

        @Override
        public int perform(Terminal terminal) throws IOException {
            return books.enter(terminal, keeper -> {
                make(keeper);
                return Optional.empty();
            });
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
        void make(Bookkeeper keeper) {
            keeper.assign(id, account, number);
        }
    }

    @Command(name = "unassign")
    static final class Unassign extends Move {
        @Override
        void make(Bookkeeper keeper) {
            keeper.unassign(id);
        }
    }

    @Command(name = "dismiss")
    static final class Dismiss extends Move {
        @Override
        void make(Bookkeeper keeper) {
            keeper.dismiss(id);
        }
    }
}
