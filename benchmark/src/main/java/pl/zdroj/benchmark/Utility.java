package pl.zdroj.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.Locale;

/** An invented utility's folder, billed period by period. */
record Utility(Zdroj zdroj, Path folder) {
    /** When the readings that {@code zdroj generate} writes for the first period are all in. */
    private static final LocalDate FIRST_RUN = LocalDate.of(2026, 11, 16);

    static Utility generate(Zdroj zdroj, Path folder, int accounts, int periods, int threads)
            throws IOException, InterruptedException {
        zdroj.call("generate", folder.toString(), "--accounts=" + accounts, "--periods=" + periods);
        Files.writeString(folder.resolve("job.yaml"), "\nthreads: " + threads + "\n", StandardOpenOption.APPEND);
        return new Utility(zdroj, folder);
    }

    Path output() {
        return folder.resolve("output");
    }

    BillingRun bill(int period) throws IOException, InterruptedException {
        if (period > 1) {
            String readings = String.format(Locale.ROOT, "readings-%02d.csv", period);
            Files.move(
                    folder.resolve("later").resolve(readings),
                    folder.resolve("input").resolve(readings));
        }
        return run(runDate(period));
    }

    BillingRun runTheNightAfter(int period) throws IOException, InterruptedException {
        return run(runDate(period).plusDays(1));
    }

    private BillingRun run(LocalDate date) throws IOException, InterruptedException {
        Zdroj.Call call = zdroj.call("run", folder.resolve("job.yaml").toString(), "--date=" + date);
        return new BillingRun(call, output().resolve(date.toString()));
    }

    private static LocalDate runDate(int period) {
        return FIRST_RUN.plusMonths(2L * (period - 1));
    }
}
