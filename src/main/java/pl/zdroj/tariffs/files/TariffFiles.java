package pl.zdroj.tariffs.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Table;
import pl.zdroj.platform.table.UnreadFormats;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.table.Yaml;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.model.TariffDoubt;

/** The tables in one tariff's folder, and the mistakes found in them so far. */
final class TariffFiles {
    private static final List<String> EXTENSIONS = List.of("csv", "xlsx", "tsv", "txt");
    private static final Map<String, String> POLISH_NAMES =
            Map.of("groups", "grupy", "prices", "ceny", "subsidies", "doplaty", "surcharges", "przekroczenia");

    private static final int MOST_PRINTED_ROWS = 5000;

    private final Path folder;
    private final List<Path> files;
    private final List<Text> mistakes = new ArrayList<>();
    private final List<Text> warnings = new ArrayList<>();
    private final List<TariffDoubt> doubts = new ArrayList<>();

    TariffFiles(Path folder) {
        this.folder = folder;
        List<Path> all =
                FileNames.list(folder).stream().filter(Files::isRegularFile).toList();
        this.files = all.stream()
                .filter(file -> EXTENSIONS.contains(FileNames.extension(file)))
                .toList();
        for (Path file : all) {
            whyUnread(file).ifPresent(why -> {
                if (isMeantForAMissingTable(file)) {
                    doubts.add(TariffDoubt.of(TariffDoubt.DoubtType.FILES, why, file.getFileName()));
                } else {
                    warnings.add(why);
                }
            });
        }
    }

    /** Such as "subsidies (1).csv", with no subsidies.csv beside it. */
    private boolean isMeantForAMissingTable(Path file) {
        String stem = Vocabulary.fold(FileNames.stem(file));
        return POLISH_NAMES.entrySet().stream()
                .filter(table -> !has(table.getKey()))
                .flatMap(table -> Stream.of(table.getKey(), table.getValue()))
                .anyMatch(name -> stem.startsWith(name)
                        || Vocabulary.nearest(stem, List.of(name)).isPresent());
    }

    boolean has(String table) {
        return files.stream().anyMatch(file -> holds(file, table));
    }

    /** Subsidies and surcharges are optional, so nothing else would show that their file was passed over. */
    private Optional<Text> whyUnread(Path file) {
        String extension = FileNames.extension(file);
        if (POLISH_NAMES.keySet().stream().anyMatch(table -> holds(file, table))) {
            return UnreadFormats.include(extension)
                    ? Optional.of(Text.of("input.other_format", name(file)))
                    : Optional.empty();
        }
        if (!files.contains(file)) {
            return Optional.empty();
        }
        List<String> tables = POLISH_NAMES.keySet().stream().sorted().toList();
        return Vocabulary.nearest(FileNames.stem(file), tables)
                .map(meant -> Text.of("input.misspelt_file", name(file), meant))
                .or(() -> extension.equals("txt")
                        ? Optional.empty()
                        : Optional.of(Text.of("tariff.unknown_file", name(file), tables)));
    }

    String id() {
        return folder.toAbsolutePath().normalize().getFileName().toString();
    }

    Yaml settings() {
        Path file = FileNames.list(folder).stream()
                .filter(candidate -> FileNames.name(candidate).matches("(?i)tariff\\.ya?ml"))
                .findFirst()
                .orElseThrow(() -> Refusal.of("tariff.no_file", folder, "tariff.yaml"));
        return Yaml.read(file, name(file));
    }

    /** Hands over each row of a table, if the folder has it. A bad row is noted, and the rest go on. */
    boolean read(String table, List<Column> columns, BiConsumer<Row, Function<BadCell, Text>> rows) {
        List<Path> found = files.stream().filter(file -> holds(file, table)).toList();
        if (found.size() > 1) {
            throw Refusal.of("tariff.two_files", name(found.get(0)), name(found.get(1)));
        }
        for (Path file : found) {
            Table reader = new Table(name(file), columns);
            Consumer<Row> each = row -> {
                Function<BadCell, Text> placed = bad -> bad.at(name(file), row.line());
                try {
                    row.requireWhole();
                    rows.accept(row, placed);
                } catch (BadCell bad) {
                    mistakes.add(placed.apply(bad));
                }
            };
            if (table.equals("prices")) {
                PrintedPrices.grossTitle(reader.cells(file, MOST_PRINTED_ROWS))
                        .ifPresent(line ->
                                mistakes.add(Text.of("place.line", name(file), line, Text.of("tariff.gross_table"))));
            }
            List<Row> wide =
                    table.equals("prices") && reader.layout(file).missing().contains("from_month")
                            ? WidePrices.of(reader.cells(file, MOST_PRINTED_ROWS), columns)
                            : List.of();
            if (wide.isEmpty()) {
                warnings.addAll(reader.read(file, each));
            } else {
                wide.forEach(each);
            }
        }
        return !found.isEmpty();
    }

    void require(String table, List<Column> columns, BiConsumer<Row, Function<BadCell, Text>> rows) {
        if (!read(table, columns, rows)) {
            throw Refusal.of("tariff.no_file", folder, table + ".csv");
        }
    }

    void mistake(Text mistake) {
        mistakes.add(mistake);
    }

    void refuseIfMistaken() {
        if (!mistakes.isEmpty()) {
            throw new Refusal(mistakes);
        }
    }

    List<TariffDoubt> doubts() {
        return List.copyOf(doubts);
    }

    List<Text> warnings() {
        return List.copyOf(warnings);
    }

    private static boolean holds(Path file, String table) {
        String stem = Vocabulary.fold(FileNames.stem(file));
        return stem.equals(table) || stem.equals(POLISH_NAMES.get(table));
    }

    private String name(Path file) {
        return id() + "/" + file.getFileName();
    }
}
