package pl.zdroj.invoicing.explain.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.invoicing.explain.Explanations;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.text.Refusal;

@Command(name = "explain")
public final class ExplainCommand implements Action {
    @Wired
    Explanations explanations;

    @Mixin
    JobFile job;

    @Option(names = "--account", paramLabel = "ID")
    @Nullable
    String account;

    @Option(names = "--number", paramLabel = "N")
    @Nullable
    String number;

    @Override
    public int perform(Terminal terminal) {
        if ((account == null) == (number == null)) {
            throw Refusal.of("cli.one_of", "--account, --number");
        }
        terminal.show(
                account != null ? explanations.ofAccount(account) : explanations.ofNumber(requireNonNull(number)));
        return ExitStatus.FINISHED;
    }
}
