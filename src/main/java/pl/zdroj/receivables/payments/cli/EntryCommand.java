package pl.zdroj.receivables.payments.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.ReasonOption;
import pl.zdroj.platform.cli.Terminal;

/** A command that changes the books by hand, with a reason, as of a day. */
public abstract class EntryCommand implements Action {
    @Mixin
    JobFile job;

    @Mixin
    ReasonOption reason;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", descriptionKey = "entry-date")
    @Nullable
    LocalDate date;

    protected abstract Proposal propose(LocalDate on);

    @Override
    public int perform(Terminal terminal) throws IOException {
        terminal.show(propose(requireNonNullElse(date, terminal.today())).carryOut(reason.of(terminal)));
        return ExitStatus.FINISHED;
    }

    /** One about a customer's account. */
    public abstract static class OnAccount extends EntryCommand {
        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        protected String account;
    }
}
