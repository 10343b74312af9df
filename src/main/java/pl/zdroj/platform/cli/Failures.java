package pl.zdroj.platform.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import pl.zdroj.platform.change.RunFailed;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/** Turns whatever stopped a command into a few lines and an exit status. No stack trace reaches the screen. */
public final class Failures {
    private static final int REASONS_SHOWN = 30;

    private Failures() {}

    public static int wrongCall(Terminal terminal, ParameterException mistake) {
        terminal.complain(inWords(mistake));
        terminal.complain(Text.of(
                "cli.see_help", mistake.getCommandLine().getCommandSpec().qualifiedName()));
        return ExitStatus.REFUSED;
    }

    private static Text inWords(ParameterException mistake) {
        if (mistake.getCause() instanceof Refusal refusal) {
            return refusal.reasons().get(0);
        } else if (mistake instanceof UnmatchedArgumentException unknown) {
            List<String> meant = unknown.getSuggestions();
            return meant.isEmpty()
                    ? Text.of("cli.unknown_argument", unknown.getUnmatched().get(0))
                    : Text.of("cli.misspelt_argument", unknown.getUnmatched().get(0), meant.get(0));
        } else if (mistake instanceof MissingParameterException missing) {
            return Text.of(
                    "cli.missing_argument",
                    missing.getMissing().stream()
                            .map(argument -> argument instanceof CommandLine.Model.OptionSpec option
                                    ? option.longestName()
                                            + (option.typeInfo().isBoolean() ? "" : " " + option.paramLabel())
                                    : argument.paramLabel())
                            .toList());
        }
        return Text.plain(String.valueOf(mistake.getMessage()));
    }

    public static int report(Terminal terminal, Throwable failure) {
        if (failure instanceof Refusal refusal) {
            List<Text> reasons = refusal.reasons();
            reasons.stream().limit(REASONS_SHOWN).forEach(terminal::complain);
            if (reasons.size() > REASONS_SHOWN) {
                terminal.complain(Text.of("cli.more", reasons.size() - REASONS_SHOWN));
            }
            return ExitStatus.REFUSED;
        }
        terminal.complain(Text.of(failure instanceof RunFailed ? "run.failed" : "cli.failed", Causes.of(failure)));
        Log.keep(failure).ifPresent(log -> terminal.complain(Text.of("cli.see_log", log)));
        return ExitStatus.FAILED;
    }
}
