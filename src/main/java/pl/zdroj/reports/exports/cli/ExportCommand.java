package pl.zdroj.reports.exports.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.output.CloseShieldWriter;
import org.apache.commons.io.output.WriterOutputStream;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.OptionValues;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.reports.exports.Export;
import pl.zdroj.reports.exports.RegisterTables;
import pl.zdroj.reports.exports.Reports;

@Command(name = "export")
public final class ExportCommand implements Action {
    @Wired
    Reports reports;

    private static final String ROUTE = "route";
    private static final String CHANGES = "changes";
    private static final List<String> TABLES = List.of("csv", "xlsx");

    @Parameters(index = "0", paramLabel = "KIND", descriptionKey = "export-kind")
    String kind;

    @Parameters(index = "1", paramLabel = JobFile.LABEL, descriptionKey = "job")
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

    @Option(names = "--expired")
    boolean expired;

    @Option(names = "--polish")
    boolean polish;

    @Option(names = "--by-service-days")
    boolean byService;

    @Option(names = "--out", paramLabel = "FILE")
    @Nullable
    Path out;

    @Override
    public int perform(Terminal terminal) throws IOException {
        String named = OptionValues.oneOf(
                "KIND",
                kind,
                Stream.of(
                                Keyword.codes(Export.ExportType.class),
                                RegisterTables.KINDS.stream()
                                        .map(InputKind::code)
                                        .toList(),
                                List.of(CHANGES, ROUTE))
                        .flatMap(List::stream)
                        .toList());
        refuse("--route", named.equals(ROUTE) ? null : route, named);
        refuse("--expired", expired && !named.equals(InputKind.METERS.code()) ? named : null, named);
        refuse("--by-service-days", byService && !List.of("sales", "subsidies").contains(named) ? named : null, named);
        if (named.equals(ROUTE)) {
            return routeSheet(terminal);
        } else if (!Keyword.codes(Export.ExportType.class).contains(named)) {
            return register(named, terminal);
        }
        Export.ExportType wanted = Keyword.of(Export.ExportType.class, named);
        String format = format(wanted);
        Reports.ExportOrder order = new Reports.ExportOrder(
                wanted, days(wanted), account, polish ? Language.POLISH : terminal.language(), polish, byService);
        List<Text> remarks = new ArrayList<>();
        if (out == null) {
            remarks.addAll(reports.export(order, terminal.data()));
            terminal.data().flush();
        } else {
            WholeFiles.writeOne(out, stream -> remarks.addAll(reports.export(order, format, stream)));
        }
        remarks.forEach(terminal::complain);
        if (wanted == Export.ExportType.JPK) {
            terminal.complain(Text.of("jpk.sales_only"));
        }
        return ExitStatus.FINISHED;
    }

    private int routeSheet(Terminal terminal) throws IOException {
        refuse("--account", account, ROUTE);
        refuse("--from, --to, --month", ObjectUtils.firstNonNull(from, to, month), ROUTE);
        String name = Optional.ofNullable(route).orElseThrow(() -> Refusal.of("cli.missing_argument", "--route R"));
        return write(
                terminal,
                List.of("csv", "xlsx", "pdf"),
                (format, stream) ->
                        reports.routeSheet(name, asOf, polish ? Language.POLISH : terminal.language(), format, stream));
    }

    private int register(String named, Terminal terminal) throws IOException {
        Function<RegisterTables, Listing> table;
        if (named.equals(CHANGES)) {
            DayRange days = days(Export.ExportType.ACTS);
            table = register -> register.changes(account, days);
        } else {
            refuse("--account", account, named);
            refuse("--from, --to, --month", ObjectUtils.firstNonNull(from, to, month), named);
            refuse("--as-of", named.equals(InputKind.METERS.code()) ? null : asOf, named);
            table = register -> expired || asOf != null
                    ? register.metersOn(requireNonNullElse(asOf, terminal.today()), expired)
                    : register.all(Keyword.of(InputKind.class, named));
        }
        return write(
                terminal,
                TABLES,
                (format, stream) ->
                        reports.register(polish ? table.andThen(RegisterTables::inPolish) : table, format, stream));
    }

    private interface Writing {
        void to(String format, OutputStream stream) throws IOException;
    }

    private int write(Terminal terminal, List<String> formats, Writing writing) throws IOException {
        if (out == null) {
            try (OutputStream text = WriterOutputStream.builder()
                    .setWriter(CloseShieldWriter.wrap(terminal.data()))
                    .setCharset(UTF_8)
                    .get()) {
                writing.to(formats.get(0), text);
            }
            terminal.data().flush();
        } else {
            String format = OptionValues.formatOf(out, formats);
            WholeFiles.writeOne(out, stream -> writing.to(format, stream));
        }
        return ExitStatus.FINISHED;
    }

    private static void refuse(String option, @Nullable Object given, String kind) {
        if (given != null) {
            throw Refusal.of("export.not_for", option, kind);
        }
    }

    private String format(Export.ExportType wanted) {
        refuse("--account", wanted.takesAccount() ? null : account, wanted.code());
        List<String> formats = wanted == Export.ExportType.JPK ? List.of("xml") : TABLES;
        return out == null ? formats.get(0) : OptionValues.formatOf(out, formats);
    }

    private DayRange days(Export.ExportType wanted) {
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
