package pl.zdroj.operations.movingin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.CsvOut;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.FirstFew;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.schedule.Continuity;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.imports.MappingFile;
import pl.zdroj.register.imports.MappingProposal;
import pl.zdroj.runs.jobs.DryRuns;

/** What a utility does once, as it comes from another system. */
public record MovingIn(
        DryRuns dryRuns,
        Function<Database, MoveReport> onCopy,
        Supplier<CsvStyle> csvStyle,
        Supplier<Path> inputFolder,
        Path jobFile,
        Path output,
        Language language) {
    private static final int SHOWN = 10;

    /**
     * @param obstacles the first few of the rejected rows, and of the reasons why accounts cannot be billed
     * @param differences the first few
     * @param folder where all of them are listed
     */
    public record Report(
            MoveReport.Counts counts,
            FirstFew<Text> obstacles,
            long compared,
            FirstFew<MoveReport.Compared> differences,
            FirstFew<Continuity.Break> breaks,
            Path folder) {}

    /** A section of the mapping for a file, by the kind that its name says. */
    public List<String> proposeMapping(Path file) {
        return new MappingProposal(kindOf(file), language).of(file);
    }

    /** Adds that to the job's mapping. Returns the file that holds it. */
    public Path saveMapping(Path file) throws IOException {
        MappingFile mapping = MappingFile.of(jobFile);
        if (mapping.read().containsKey(kindOf(file))) {
            throw Refusal.of("map.has_section", mapping.path());
        }
        byte[] before = Files.exists(mapping.path()) ? Files.readAllBytes(mapping.path()) : new byte[0];
        byte[] section =
                ((before.length == 0 ? "" : "\n") + String.join("\n", proposeMapping(file)) + "\n").getBytes(UTF_8);
        WholeFiles.writeOne(mapping.path(), out -> out.write(ArrayUtils.addAll(before, section)));
        return mapping.path();
    }

    /** By the input's subfolder that holds it, as an import tells it, or else by its name. */
    private InputKind kindOf(Path file) {
        Path within = inputFolder.get().toAbsolutePath().normalize();
        Path whole = file.toAbsolutePath().normalize();
        return Optional.of(whole)
                .filter(path -> path.startsWith(within))
                .flatMap(path -> InputKind.ofFile(within.relativize(path).toString()))
                .or(() -> InputKind.ofFile(FileNames.name(file)))
                .orElseThrow(() -> Refusal.of(
                        "map.which_kind",
                        file,
                        Stream.of(InputKind.values())
                                .map(kind -> new Text(kind.names().get(1), kind.code()))
                                .toList()));
    }

    /**
     * Imports into a copy of the data, and changes nothing.
     *
     * @param invoices a table of the previous system's amounts; none to take its imported invoices
     */
    public Report report(@Nullable Path invoices) throws IOException {
        Path folder = output.resolve("preview");
        FirstFew<Text> obstacles = new FirstFew<>(SHOWN);
        FirstFew<MoveReport.Compared> compared = new FirstFew<>(SHOWN);
        FirstFew<MoveReport.Compared> differences = new FirstFew<>(SHOWN);
        FirstFew<Continuity.Break> breaks = new FirstFew<>(SHOWN);
        WholeFiles files = new WholeFiles(folder);
        List<MoveReport.Counts> counts = new ArrayList<>();
        try (Writer held = files.writer("cannot-be-billed.csv");
                Writer differing = files.writer("differences.csv");
                Writer gaps = files.writer("gaps.csv")) {
            CsvOut gapRows = new CsvOut(gaps, csvStyle.get(), List.of("account", "kind", "from", "to", "message"));
            CsvOut heldRows = new CsvOut(held, csvStyle.get(), List.of("account", "message"));
            CsvOut differingRows = new CsvOut(
                    differing,
                    csvStyle.get(),
                    List.of("account", "from", "to", "old_gross", "new_gross", "difference", "message"));
            Consumer<MoveReport.Compared> note = invoice -> {
                compared.add(invoice);
                if (!invoice.agrees()) {
                    differences.add(invoice);
                    differingRows.row(row(invoice));
                }
            };
            dryRuns.check(
                    finding -> {
                        if (finding.error()) {
                            obstacles.add(about(finding.account(), finding.message()));
                            heldRows.row(Sql.values(
                                    finding.account(), finding.message().in(language)));
                        }
                    },
                    (copy, rules) -> {
                        MoveReport move = onCopy.apply(copy);
                        counts.add(move.counts(rules));
                        move.findBreaks(rules, found -> {
                            breaks.add(found);
                            gapRows.row(row(found));
                        });
                        Optional.ofNullable(invoices)
                                .ifPresentOrElse(
                                        table -> move.compareTable(table, rules, note),
                                        () -> move.compareOldInvoices(rules, note));
                    });
        }
        files.commit();
        files.sweep();
        return new Report(counts.get(0), obstacles, compared.count(), differences, breaks, folder);
    }

    private static Text about(@Nullable String account, Text message) {
        return account == null ? message : Text.of("check.account", account, message);
    }

    private List<@Nullable Object> row(Continuity.Break found) {
        return Sql.values(
                found.account(),
                found.kind().code(),
                found.days().first(),
                found.days().last(),
                found.message().in(language));
    }

    private List<@Nullable Object> row(MoveReport.Compared invoice) {
        Optional<Money> ours = invoice.ours().result();
        return Sql.values(
                invoice.account(),
                invoice.days().first(),
                invoice.days().last(),
                invoice.theirs(),
                ours.orElse(null),
                ours.map(gross -> gross.minus(invoice.theirs())).orElse(null),
                invoice.ours()
                        .obstacle()
                        .map(hold -> hold.message().in(language))
                        .orElse(""));
    }
}
