package pl.zdroj.runs.jobs.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.rating.request.RunRequest;

@Command(name = "invoice")
public final class InvoiceCommand implements Action {
    @Mixin
    JobFile job;

    @Option(names = "--account", paramLabel = "ID", required = true)
    String account;

    @Mixin
    RunOptions options;

    @Override
    public int perform(Terminal terminal) throws IOException {
        return options.carryOut(new RunRequest.OneOffInvoice(account), terminal);
    }
}
