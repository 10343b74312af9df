package pl.zdroj.invoicing.explain.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.wiring.Office;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.text.Refusal;

@Command(name = "explain")
public final class ExplainCommand implements Action {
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
        try (Office office = JobFile.open(settings, terminal)) {
            terminal.show(
                    account != null
                            ? office.customers().explainAccount(account)
                            : office.customers().explainDocument(requireNonNull(number)));
        }
        return ExitStatus.FINISHED;
    }
}
