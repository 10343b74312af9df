package pl.zdroj.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.zdroj.export.Export;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.WholeFiles;
import pl.zdroj.table.FileNames;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.usecases.internal.Office;
import pl.zdroj.usecases.internal.Reports;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Days;
import pl.zdroj.values.Keyword;

@Command(name = "export")
final class ExportCommand implements Action {
    private static final String ROUTE = "route";

    @Parameters(index = "0", paramLabel = "KIND", descriptionKey = "export-kind")
    String kind;

    @Parameters(index = "1", paramLabel = "JOB", descriptionKey = "job")
    Path job;

    @Option(names = "--from", paramLabel = "YYYY-MM-DD")
    @Nullable
    LocalDate from;

    @Option(names = "--to", paramLabel = "YYYY-MM-DD")
    @Nullable
    LocalDate to;

    @Option(names = "--as-of", paramLabel = "YYYY-MM-DD")
    @Nullable
    LocalDate asOf;

    @Option(names = "--month", paramLabel = "YYYY-MM")
    @Nullable
    YearMonth month;

    @Option(names = "--account", paramLabel = "ID")
    @Nullable
    String account;

    @Option(names = "--route", paramLabel = "R")
    @Nullable
    String route;

    @Option(names = "--out", paramLabel = "FILE")
    @Nullable
    Path out;

    @Override
    public int perform(Terminal terminal) throws IOException {
        JobSettings settings = JobSettings.read(job, terminal::prefer);
        String named =
                QuoteCommand.oneOf("KIND", kind, ListUtils.union(Keyword.codes(Export.Kind.class), List.of(ROUTE)));
        if (out != null && !Files.isDirectory(out.toAbsolutePath().resolveSibling(""))) {
            throw Refusal.of(
                    "place.file",
                    "--out",
                    Text.of("io.missing", out.toAbsolutePath().resolveSibling("")));
        } else if (named.equals(ROUTE)) {
            return routeSheet(settings, terminal);
        }
        refuse("--route", route, named);
        Export.Kind wanted = Keyword.of(Export.Kind.class, named);
        String format = format(wanted);
        Reports.ExportOrder order = new Reports.ExportOrder(wanted, days(wanted), account, terminal.language());
        List<Text> remarks = new ArrayList<>();
        try (Office office = JobFile.open(settings, terminal)) {
            if (out == null) {
                remarks.addAll(office.reports().export(order, terminal.data()));
                terminal.data().flush();
            } else {
                WholeFiles.writeOne(
                        out, stream -> remarks.addAll(office.reports().export(order, format, stream)));
            }
        }
        remarks.forEach(terminal::complain);
        if (wanted == Export.Kind.JPK) {
            terminal.complain(Text.of("jpk.sales_only"));
        }
        return ExitStatus.FINISHED;
    }

    private int routeSheet(JobSettings settings, Terminal terminal) throws IOException {
        refuse("--account", account, ROUTE);
        refuse("--from, --to, --month", ObjectUtils.firstNonNull(from, to, month), ROUTE);
        String name = Optional.ofNullable(route).orElseThrow(() -> Refusal.of("cli.missing_argument", "--route R"));
        try (Office office = JobFile.open(settings, terminal)) {
            if (out == null) {
                ByteArrayOutputStream sheet = new ByteArrayOutputStream();
                office.reports().routeSheet(name, asOf, "csv", sheet);
                terminal.data().append(sheet.toString(UTF_8)).flush();
            } else {
                String format = QuoteCommand.oneOf("--out", FileNames.extension(out), List.of("csv", "xlsx", "pdf"));
                WholeFiles.writeOne(out, stream -> office.reports().routeSheet(name, asOf, format, stream));
            }
        }
        return ExitStatus.FINISHED;
    }

    private static void refuse(String option, @Nullable Object given, String kind) {
        if (given != null) {
            throw Refusal.of("export.not_for", option, kind);
        }
    }

    private String format(Export.Kind wanted) {
        refuse("--account", wanted == Export.Kind.STATEMENT ? null : account, wanted.code());
        List<String> formats = wanted == Export.Kind.JPK ? List.of("xml") : List.of("csv", "xlsx");
        return out == null ? formats.get(0) : QuoteCommand.oneOf("--out", FileNames.extension(out), formats);
    }

    private DayRange days(Export.Kind wanted) {
        if (Stream.of(to, asOf, month).filter(Objects::nonNull).count() > 1 || (from != null && month != null)) {
            throw Refusal.of("cli.one_of", "--to, --as-of, --month");
        } else if (from != null && wanted.isSnapshot()) {
            throw Refusal.of("export.not_for", "--from", wanted);
        }
        LocalDate first = month != null ? month.atDay(1) : requireNonNullElse(from, Days.ALWAYS);
        LocalDate last =
                month != null ? month.atEndOfMonth() : requireNonNullElse(to, requireNonNullElse(asOf, Days.NEVER));
        return DayRange.ifAny(first, last)
                .orElseThrow(() -> Refusal.of("place.file", "--to", Text.of("cell.before_start", last, first)));
    }
}
