package pl.zdroj.runs.jobs.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.rating.request.RunAction;

/** A run that writes letters. It imports first, so that nobody is dunned for what they have just paid. */
public abstract class LetterCommand implements Action {
    @Mixin
    JobFile job;

    @Option(names = "--account", paramLabel = "ID", descriptionKey = "only-account")
    @Nullable
    String account;

    @Mixin
    RunOptions options;

    private final RunAction action;

    LetterCommand(RunAction action) {
        this.action = action;
    }

    @Override
    public int perform(Terminal terminal) throws IOException {

        return options.carryOut(new LetterRequest.AboutDebts(action, account), terminal);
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
