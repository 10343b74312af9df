package pl.zdroj.benchmark;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The results, as a Markdown table. */
final class Report {
    private final StringBuilder table = new StringBuilder("| measure | result |\n|---|---:|\n");
    private final String hardware;
    private double documentsPerSecond;

    Report(int accounts, int threads, String hardware) {
        this.hardware = hardware;
        row("Accounts", "%,d", accounts);
        row("Threads", "%d", threads);
    }

    void firstRun(BillingRun run) {
        documentsPerSecond = run.documents() / seconds(run.took());
        row("Documents", "%,d", run.documents());
        row("Whole run, from CSV to PDFs and ledger", "%.1f s", seconds(run.took()));
        run.steps().forEach(step -> row("– " + step.name(), "%.1f s", seconds(step.took())));
        row("**Documents a second, whole run**", "**%,.0f**", documentsPerSecond);
    }

    void files(List<Long> pdfSizes, long mostInOneFolder) {
        row("Median PDF", "%.1f kB", median(pdfSizes) / 1e3);
        row("Largest PDF", "%.1f kB", Collections.max(pdfSizes) / 1e3);
        row("Most files in one folder", "%,d", mostInOneFolder);
    }

    void idleRun(BillingRun run) {
        row("Nightly run with no new file", "%.1f s, %,d documents", seconds(run.took()), run.documents());
    }

    void help(List<Duration> calls) {
        row("`zdroj --help`, median of " + calls.size(), "%.2f s", seconds(median(calls)));
    }

    void pages(Map<String, List<Duration>> times) {
        times.forEach((page, visits) -> row(
                "Page `/" + page + "`, median and slowest",
                "%d ms, %d ms",
                median(visits).toMillis(),
                Collections.max(visits).toMillis()));
    }

    void periods(List<BillingRun> runs) {
        for (int i = 0; i < runs.size(); i++) {
            BillingRun run = runs.get(i);
            row("Period " + (i + 1), "%.1f s, %,d documents", seconds(run.took()), run.documents());
        }
        row(
                "Last period over first",
                "%.2f",
                seconds(runs.get(runs.size() - 1).took()) / seconds(runs.get(0).took()));
    }

    void jasper(Throughput rate, int pdfSize) {
        row("JasperReports' PDF", "%.1f kB", pdfSize / 1e3);
        row("**JasperReports' invoices a second**, warmed up, in memory", "**%,.0f**", rate.sustained());
        row("– in its best five seconds", "%,.0f", rate.best());
        row("**Zdrój's whole run over JasperReports' rendering**", "**%.2f**", documentsPerSecond / rate.sustained());
        row("– over its best five seconds", "%.2f", documentsPerSecond / rate.best());
    }

    String markdown() {
        return table + "\nHardware: " + hardware + ".\n";
    }

    private void row(String measure, String format, Object... values) {
        table.append("| " + measure + " | " + String.format(Locale.ROOT, format, values) + " |\n");
    }

    private static double seconds(Duration time) {
        return time.toNanos() / 1e9;
    }

    private static <T extends Comparable<T>> T median(List<T> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
