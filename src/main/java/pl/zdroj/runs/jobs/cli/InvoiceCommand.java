package pl.zdroj.runs.jobs.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.rating.request.RunRequest;

@Command(name = "invoice")
public final class InvoiceCommand extends StartsARun {
    @Option(names = "--account", paramLabel = "ID", required = true)
    String account;

    @Override
    RunRequest request(Terminal terminal) {
        return new RunRequest.OneOffInvoice(account);
    }
}
