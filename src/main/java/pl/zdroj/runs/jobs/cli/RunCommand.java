package pl.zdroj.runs.jobs.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.rating.request.RunRequest;

@Command(name = "run")
public final class RunCommand extends StartsARun {
    @Option(names = "--route", paramLabel = "R")
    List<String> routes = new ArrayList<>();

    @Option(names = "--account", paramLabel = "ID")
    List<String> accounts = new ArrayList<>();

    @Option(names = "--message", paramLabel = "TEXT")
    String message = "";

    @Override
    RunRequest request(Terminal terminal) {
        options.message = message;
        return RunRequest.Billing.of(routes, accounts);
    }
}
