package pl.zdroj.runs.jobs.cli;

import java.io.IOException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.receivables.dunning.cli.DebtCommand;

/** Adds to {@code debt} the steps that are runs of letters. */
@Command(
        name = "debt",
        subcommands = {DebtLetterCommand.Demand.class, DebtLetterCommand.CutOff.class, DebtLetterCommand.CallOff.class})
public final class DebtLetterCommand extends DebtCommand {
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
            return options.carryOut(new LetterRequest.AboutDebts(RunAction.DEMAND, account), terminal);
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
            return options.carryOut(new LetterRequest.CutOff(account, day), terminal);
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
            return options.carryOut(new LetterRequest.AboutDebts(RunAction.CALL_OFF, account), terminal);
        }
    }
}
