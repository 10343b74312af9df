package pl.zdroj.runs.jobs.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;

/** A run that writes letters. It imports first, so that nobody is dunned for what they have just paid. */
public abstract class LetterCommand extends StartsARun {
    @Option(names = "--account", paramLabel = "ID", descriptionKey = "only-account")
    @Nullable
    String account;

    private final RunAction action;

    LetterCommand(RunAction action) {
        this.action = action;
    }

    @Override
    RunRequest request(Terminal terminal) {

        return new LetterRequest.DebtLetters(action, account);
    }

    @Command(name = "interest")
    public static final class InterestNotes extends LetterCommand {
        InterestNotes() {
            super(RunAction.CHARGE_INTEREST);
        }
    }

    @Command(name = "remind")
    public static final class Reminders extends LetterCommand {
        Reminders() {
            super(RunAction.REMIND);
        }
    }
}
