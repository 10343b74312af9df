package pl.zdroj.runs.jobs.cli;

import java.io.IOException;
import picocli.CommandLine.Mixin;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.rating.request.RunRequest;

/** A command whose options make a request for a run. */
abstract class StartsARun implements Action {
    @Mixin
    JobFile job;

    @Mixin
    RunOptions options;

    abstract RunRequest request(Terminal terminal);

    @Override
    public int perform(Terminal terminal) throws IOException {
        return options.carryOut(request(terminal), terminal);
    }
}
