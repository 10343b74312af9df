package pl.zdroj.runs.jobs.cli;

import picocli.CommandLine.Command;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.rating.request.RunRequest;

@Command(name = "import")
public final class ImportCommand extends StartsARun {
    @Override
    RunRequest request(Terminal terminal) {
        return RunRequest.Importing.ALL;
    }
}
