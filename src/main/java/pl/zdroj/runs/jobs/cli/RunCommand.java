package pl.zdroj.runs.jobs.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.rating.request.RunRequest;

@Command(name = "run")
public final class RunCommand implements Action {
    @Mixin
    JobFile job;

    @Mixin
    RunOptions options;

    @Option(names = "--route", paramLabel = "R")
    List<String> routes = new ArrayList<>();

    @Option(names = "--account", paramLabel = "ID")
    List<String> accounts = new ArrayList<>();

    @Option(names = "--message", paramLabel = "TEXT")
    String message = "";

    @Override
    public int perform(Terminal terminal) throws IOException {
        options.message = message;
        return options.carryOut(RunRequest.Billing.of(routes, accounts), terminal);
    }
}
