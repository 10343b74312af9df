package pl.zdroj.runs.jobs.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.rating.request.RunRequest;

@Command(name = "import")
public final class ImportCommand implements Action {
    @Mixin
    JobFile job;

    @Mixin
    RunOptions options;

    @Override
    public int perform(Terminal terminal) throws IOException {
        return options.carryOut(RunRequest.Importing.ALL, terminal);
    }
}
