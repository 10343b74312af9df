package pl.zdroj.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.delivery.internal.OutputFolder;
import pl.zdroj.journal.Journal;
import pl.zdroj.receivables.Bookkeeper;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.Database;
import pl.zdroj.store.Hand;
import pl.zdroj.store.Sql;
import pl.zdroj.text.Text;

/** What the commands that make an entry by hand share. */
final class EntryOptions {
    @Mixin
    JobFile job;

    @Mixin
    ReasonOption reason;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", descriptionKey = "entry-date")
    @Nullable
    LocalDate date;

    /** @param entry makes it, and returns the account whose balance to show, if any */
    int enter(Terminal terminal, Function<Bookkeeper, Optional<String>> entry) throws IOException {
        JobSettings settings = job.read(terminal);
        Hand hand = reason.of(terminal);
        try (Database database = JobFile.openExisting(settings, terminal)) {
            Sql sql = database.sql();
            Bookkeeper keeper =
                    new Bookkeeper(sql, settings.issuer(), hand, requireNonNullElse(date, terminal.today()));
            new OutputFolder(sql, settings.output())
                    .change(
                            () -> terminal.line(entry.apply(keeper)
                                    .map(id -> Text.of("books.balance", id, new Journal(sql).balance(id)))
                                    .orElse(Text.of("books.done"))),
                            terminal::complain);
        }
        return ExitStatus.FINISHED;
    }
}
