package pl.zdroj.receivables.payments.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.LocalDate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.ReasonOption;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.receivables.payments.PaymentService;

/** What the commands that make an entry by hand share. */
public final class EntryOptions {
    @Wired
    PaymentService paymentService;

    @Mixin
    JobFile job;

    @Mixin
    ReasonOption reason;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", descriptionKey = "entry-date")
    @Nullable
    LocalDate date;

    @FunctionalInterface
    interface Entry {
        Proposal make(PaymentService books, LocalDate on);
    }

    int enter(Terminal terminal, Entry entry) throws IOException {
        return act(terminal, on -> entry.make(paymentService, on));
    }

    public int act(Terminal terminal, Function<LocalDate, Proposal> act) throws IOException {
        terminal.show(act.apply(requireNonNullElse(date, terminal.today())).carryOut(reason.of(terminal)));
        return ExitStatus.FINISHED;
    }
}
