package pl.zdroj.runs.jobs.cli;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.receivables.dunning.cli.DebtCommand;

/** Adds to {@code debt} the steps that are runs of letters. */
@Command(
        name = "debt",
        subcommands = {DebtLetterCommand.Demand.class, DebtLetterCommand.CutOff.class, DebtLetterCommand.CallOff.class})
public final class DebtLetterCommand extends DebtCommand {
    @Command(name = "demand")
    static final class Demand extends StartsARun {
        @Option(names = "--account", paramLabel = "ID", descriptionKey = "only-account")
        @Nullable
        String account;

        @Override
        RunRequest request(Terminal terminal) {
            return new LetterRequest.DebtLetters(RunAction.DEMAND, account);
        }
    }

    @Command(name = "cut-off")
    static final class CutOff extends StartsARun {
        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--on", paramLabel = "YYYY-MM-DD")
        @Nullable
        LocalDate day;

        @Override
        RunRequest request(Terminal terminal) {
            return new LetterRequest.CutOff(account, day);
        }
    }

    @Command(name = "call-off")
    static final class CallOff extends StartsARun {
        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Override
        RunRequest request(Terminal terminal) {
            return new LetterRequest.DebtLetters(RunAction.CALL_OFF, account);
        }
    }
}
