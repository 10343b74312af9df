package pl.zdroj.reports.exports.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.io.function.IOBiConsumer;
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
import pl.zdroj.reports.exports.ExportOrder;
import pl.zdroj.reports.exports.Exports;
import pl.zdroj.reports.exports.RegisterExports;
import pl.zdroj.reports.exports.RegisterTables;

@Command(name = "export")
public final class ExportCommand implements Action {
    @Wired
    Exports exports;

    @Wired
    RegisterExports registerExports;

    private static final String ROUTE = "route";
    private static final String CHANGES = "changes";

    @Parameters(index = "0", paramLabel = "KIND", descriptionKey = "export-kind", completionCandidates = Kinds.class)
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

    /** Every KIND, which the help lists too. */
    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(
                            Export.names(),
                            List.of(ROUTE, CHANGES),
                            RegisterTables.KINDS.stream().map(InputKind::code).toList())
                    .flatMap(List::stream)
                    .iterator();
        }
    }

    @Override
    public int perform(Terminal terminal) throws IOException {
        String named = OptionValues.oneOf("KIND", kind, IterableUtils.toList(new Kinds()));
        Optional<Export> export =
                Optional.of(named).filter(Export.names()::contains).map(Export::named);
        Language language = polish ? Language.POLISH : terminal.language();
        refuseIf(route != null && !named.equals(ROUTE), "--route", named);
        refuseIf(expired && !named.equals(InputKind.METERS.code()), "--expired", named);
        refuseIf(
                byService
                        && export.filter(known -> known.takes(Export.Filter.SERVICE_DAYS))
                                .isEmpty(),
                "--by-service-days",
                named);
        if (export.isPresent()) {
            export(export.get(), language, terminal);
        } else if (named.equals(ROUTE)) {
            refuseAccountAndDays(ROUTE);
            String name = Optional.ofNullable(route).orElseThrow(() -> Refusal.of("cli.missing_argument", "--route R"));
            write(
                    terminal,
                    List.of("csv", "xlsx", "pdf"),
                    (format, stream) -> registerExports.routeSheet(name, asOf, language, format, stream));
        } else {
            Function<RegisterTables, Listing> table = registerTable(named, terminal.today());
            write(
                    terminal,
                    Export.TABLE_FORMATS,
                    (format, stream) -> registerExports.write(table, polish, format, stream));
        }
        return ExitStatus.FINISHED;
    }

    private void export(Export export, Language language, Terminal terminal) throws IOException {
        refuseIf(account != null && !export.takes(Export.Filter.ACCOUNT), "--account", export.name());
        refuseIf(from != null && !export.takes(Export.Filter.DAYS), "--from", export.name());
        ExportOrder order = new ExportOrder(export, days(), account, byService, language, polish);
        List<Text> remarks = new ArrayList<>();
        write(terminal, export.formats(), (format, stream) -> remarks.addAll(exports.write(order, format, stream)));
        remarks.forEach(terminal::complain);
    }

    private Function<RegisterTables, Listing> registerTable(String named, LocalDate today) {
        if (named.equals(CHANGES)) {
            DayRange days = days();
            return register -> register.changes(account, days);
        }
        refuseAccountAndDays(named);
        refuseIf(asOf != null && !named.equals(InputKind.METERS.code()), "--as-of", named);
        return register -> expired || asOf != null
                ? register.metersOn(requireNonNullElse(asOf, today), expired)
                : register.all(Keyword.of(InputKind.class, named));
    }

    /** @param writing told the format, and where to write */
    private void write(Terminal terminal, List<String> formats, IOBiConsumer<String, OutputStream> writing)
            throws IOException {
        if (out == null) {
            try (OutputStream text = WriterOutputStream.builder()
                    .setWriter(CloseShieldWriter.wrap(terminal.data()))
                    .setCharset(UTF_8)
                    .get()) {
                writing.accept(formats.get(0), text);
            }
            terminal.data().flush();
        } else {
            String format = OptionValues.formatOf(out, formats);
            WholeFiles.writeOne(out, stream -> writing.accept(format, stream));
        }
    }

    private void refuseAccountAndDays(String named) {
        refuseIf(account != null, "--account", named);
        refuseIf(ObjectUtils.anyNotNull(from, to, month), "--from, --to, --month", named);
    }

    private static void refuseIf(boolean unsuited, String option, String named) {
        if (unsuited) {
            throw Refusal.of("export.not_for", option, named);
        }
    }

    private DayRange days() {
        if (Stream.of(to, asOf, month).filter(Objects::nonNull).count() > 1 || (from != null && month != null)) {
            throw Refusal.of("cli.one_of", "--to, --as-of, --month");
        }
        LocalDate first = month != null ? month.atDay(1) : requireNonNullElse(from, Days.ALWAYS);
        LocalDate last =
                month != null ? month.atEndOfMonth() : requireNonNullElse(to, requireNonNullElse(asOf, Days.NEVER));
        return DayRange.ifAny(first, last)
                .orElseThrow(() -> Refusal.of("place.file", "--to", Text.of("cell.before_start", last, first)));
    }
}
