package pl.zdroj.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "benchmark/run",
        sortOptions = false,
        description = "Bills an invented utility, and renders a like invoice with JasperReports.")
public final class Benchmark implements Callable<Integer> {
    private static final Path HOME = Path.of(System.getProperty("benchmark.home", "benchmark"));
    private static final int HELP_CALLS = 7;

    private final Zdroj zdroj = new Zdroj(HOME.resolveSibling("zdroj"));

    @Option(names = "--accounts", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    int accounts = 100_000;

    @Option(names = "--periods", paramLabel = "P", description = "Bimonthly runs. Default: ${DEFAULT-VALUE}.")
    int periods = 1;

    @Option(names = "--threads", paramLabel = "T", description = "For both programs. Default: ${DEFAULT-VALUE}.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--folder",
            paramLabel = "DIR",
            description = "A new folder to work in, which is kept. Default: benchmark/target/utility, which is not.")
    Path folder = HOME.resolve("target/utility");

    @Option(names = "--help", usageHelp = true, description = "Show this.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    command.getErr().println("The benchmark failed: " + failure);
                    return 1;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        boolean scratch = folder.equals(HOME.resolve("target/utility"));
        if (scratch) {
            Folders.delete(folder);
        }
        announce("Generating " + accounts + " accounts");
        Utility utility = Utility.generate(zdroj, folder, accounts, periods, threads);
        Report report = new Report(accounts, threads, Hardware.describe(folder));
        measure(utility, report);
        announce("Rendering with JasperReports");
        JasperInvoices jasper = new JasperInvoices();
        byte[] sample = jasper.render(1);
        report.jasper(Throughput.of(threads, jasper::render), sample.length);
        Files.write(HOME.resolve("target/jasper.pdf"), sample);
        new PrintStream(System.out, true, UTF_8).print(report.markdown());
        if (scratch) {
            Folders.delete(folder);
        }
        return 0;
    }

    private void measure(Utility utility, Report report) throws IOException, InterruptedException {
        List<BillingRun> runs = new ArrayList<>();
        for (int period = 1; period <= periods; period++) {
            announce("Billing period " + period + " of " + periods);
            runs.add(utility.bill(period));
        }
        report.firstRun(runs.get(0));
        report.files(Ledger.pdfSizes(runs.get(0).folder()), Folders.mostFilesInOne(utility.output()));
        announce("Running with nothing due");
        report.idleRun(utility.runTheNightAfter(periods));
        List<Duration> helps = new ArrayList<>();
        for (int call = 0; call < HELP_CALLS; call++) {
            helps.add(zdroj.call("--help").took());
        }
        report.help(helps);
        announce("Opening the console's pages");
        report.pages(ConsolePages.time(zdroj, folder.resolve("job.yaml").toString(), accounts));
        if (periods > 1) {
            report.periods(runs);
        }
    }

    private static void announce(String stage) {
        System.err.println(stage + "...");
    }
}
