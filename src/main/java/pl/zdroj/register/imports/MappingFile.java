package pl.zdroj.register.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.table.Yaml;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.register.formats.InputKind;

/** The file beside a job that says how the utility's own files differ from the usual ones. */
public record MappingFile(Path path) {
    public static MappingFile of(Path job) {
        return new MappingFile(job.resolveSibling("mapping.yaml"));
    }

    public Map<InputKind, Mapping> read() {
        Map<InputKind, Mapping> mappings = new EnumMap<>(InputKind.class);
        if (Files.isRegularFile(path)) {
            Yaml.read(path, path.toString()).entries().forEach((name, section) -> {
                InputKind kind = Stream.of(InputKind.values())
                        .filter(known -> known.names().contains(Vocabulary.fold(name)))
                        .findFirst()
                        .orElseThrow(() -> section.bad("yaml.unknown_key", Keyword.codes(InputKind.class)));
                if (mappings.put(kind, mapping(kind, section.allowing("columns", "values", "defaults"))) != null) {
                    throw section.bad("yaml.key_twice");
                }
            });
        }
        return mappings;
    }

    private static Mapping mapping(InputKind kind, Yaml section) {
        Map<String, String> columns = new TreeMap<>();
        Map<String, Map<String, String>> values = new TreeMap<>();
        Map<String, String> defaults = new TreeMap<>();
        section.get("columns")
                .entries()
                .forEach((header, meant) -> columns.put(
                        Mapping.fold(header),
                        Vocabulary.choice(meant.text(), List.of(Mapping.IGNORE)).equals(Mapping.IGNORE)
                                ? Mapping.IGNORE
                                : column(kind, meant.text(), meant)));
        section.get("values")
                .entries()
                .forEach((name, own) -> own.entries()
                        .forEach((value, meant) -> values.computeIfAbsent(
                                        column(kind, name, own), column -> new TreeMap<>())
                                .put(Mapping.fold(value), meant.orElse(Yaml::text, ""))));
        section.get("defaults")
                .entries()
                .forEach((name, value) -> defaults.put(column(kind, name, value), value.text()));
        return new Mapping(columns, values, defaults);
    }

    /** An account may have any further column, for a tariff to ask about. */
    private static String column(InputKind kind, String name, Yaml place) {
        return kind.column(name)
                .or(() -> Optional.of(Vocabulary.fold(name)).filter(other -> kind == InputKind.ACCOUNTS))
                .orElseThrow(() -> place.bad("cell.not_one_of", name, Spelling.columns(kind.templateColumns())));
    }
}
