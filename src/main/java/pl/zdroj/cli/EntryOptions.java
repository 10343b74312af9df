package pl.zdroj.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.usecases.internal.Bookkeeping;
import pl.zdroj.usecases.internal.Done;
import pl.zdroj.usecases.internal.Office;

/** What the commands that make an entry by hand share. */
final class EntryOptions {
    @Mixin
    JobFile job;

    @Mixin
    ReasonOption reason;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", descriptionKey = "entry-date")
    @Nullable
    LocalDate date;

    @FunctionalInterface
    interface Entry {
        Done make(Bookkeeping books, Bookkeeping.Booked booked) throws IOException;
    }

    int enter(Terminal terminal, Entry entry) throws IOException {
        try (Office office = job.open(terminal)) {
            Done done = entry.make(
                    office.bookkeeping(),
                    new Bookkeeping.Booked(reason.of(terminal), requireNonNullElse(date, terminal.today())));
            terminal.line(done.message());
            done.warnings().forEach(terminal::complain);
        }
        return ExitStatus.FINISHED;
    }
}
