package pl.zdroj.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import pl.zdroj.rating.Mandate;

@Command(name = "import")
final class ImportCommand implements Action {
    @Mixin
    JobFile job;

    @Mixin
    RunOptions options;

    @Override
    public int perform(Terminal terminal) throws IOException {
        return options.carryOut(Mandate.IMPORT, job.read(terminal), terminal);
    }
}
