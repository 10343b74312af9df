package pl.zdroj.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.explain.Explanations;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.Database;
import pl.zdroj.text.Refusal;

@Command(name = "explain")
final class ExplainCommand implements Action {
    @Mixin
    JobFile job;

    @Option(names = "--account", paramLabel = "ID")
    @Nullable
    String account;

    @Option(names = "--number", paramLabel = "N")
    @Nullable
    String number;

    @Override
    public int perform(Terminal terminal) throws IOException {
        JobSettings settings = job.read(terminal);
        if ((account == null) == (number == null)) {
            throw Refusal.of("cli.one_of", "--account, --number");
        }
        try (Database database = JobFile.look(settings, terminal)) {
            Explanations explanations = new Explanations(database.sql());
            terminal.show(
                    account != null ? explanations.ofAccount(account) : explanations.ofNumber(requireNonNull(number)));
        }
        return ExitStatus.FINISHED;
    }
}
