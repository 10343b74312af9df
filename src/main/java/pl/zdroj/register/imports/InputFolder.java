package pl.zdroj.register.imports;

import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.table.UnreadFormats;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.bank.Statements;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.radio.Telegrams;

/** Tells by their names which files are input, and of what kind. */
public final class InputFolder {
    private static final Set<String> TABLES = Set.of("csv", "tsv", "xlsx");

    private static final Set<String> PERHAPS_TABLES = Set.of("txt", "dat", "");
    private static final int DEEPEST = 8;

    private final InputSource source;
    private final Path root;
    private final Map<Path, InputKind> files = new LinkedHashMap<>();
    private final List<Text> warnings = new ArrayList<>();
    private final Map<String, Path> misnamed = new LinkedHashMap<>();
    private final List<Path> spreadsheets = new ArrayList<>();

    InputFolder(InputSource source) {
        this.source = source;
        this.root = source.folder();
        if (!Files.isDirectory(root)) {
            throw Refusal.of("input.no_folder", root);
        }

        for (Path entry : FileNames.list(root)) {
            Optional<InputKind> kind = kindOf(FileNames.name(entry));
            // A folder such as readings-old is where people put what they no longer want read.
            boolean renamedFolder = Files.isDirectory(entry)
                    && kind.filter(named -> named.names().contains(Vocabulary.fold(FileNames.name(entry))))
                            .isEmpty();
            if (kind.isPresent() && !renamedFolder) {
                add(entry, kind.get(), 0);
            } else {
                warnIfMeantAsInput(entry);
            }
        }
        Optional.ofNullable(source.upload()).ifPresent(upload -> {
            files.keySet().removeIf(file -> nameOf(file).equals(upload.name()));
            files.put(upload.path(), upload.kind());
            // They are about other files, which this import leaves alone.
            warnings.clear();
            spreadsheets.clear();
        });
    }

    Map<Path, InputKind> files() {
        return files;
    }

    /** It changes with the file, and with the mapping by which the file is read. */
    String hash(Path file, InputKind kind) {
        String bytes = KnownFiles.hash(file, nameOf(file));
        Mapping mapping = source.mapping(kind, nameOf(file));
        return mapping.isNone() ? bytes : DigestUtils.sha256Hex(bytes + Json.write(mapping));
    }

    List<Text> warnings() {
        return warnings;
    }

    /** The tables that are passed over for their names, and were not put aside on purpose, by those names. */
    Map<String, Path> misnamed() {
        return misnamed;
    }

    /** A word on each spreadsheet that is named as input and cannot be read, unless it has been saved in a form that can. */
    List<Text> unreadable() {
        Set<Path> read =
                files.keySet().stream().map(InputFolder::withoutExtension).collect(toSet());
        return spreadsheets.stream()
                .filter(file -> !read.contains(withoutExtension(file)))
                .map(file -> Text.of("input.unreadable_spreadsheet", nameOf(file)))
                .toList();
    }

    private static Path withoutExtension(Path file) {
        return file.resolveSibling(FileNames.stem(file));
    }

    /** The same on every system. */
    String nameOf(Path file) {
        UploadedFile upload = source.upload();
        if (upload != null && upload.path().equals(file)) {
            return upload.name();
        }
        return Normalizer.normalize(
                root.relativize(file).toString().replace(File.separatorChar, '/'), Normalizer.Form.NFC);
    }

    public static Optional<InputKind> kindOf(String name) {
        String firstWord = Vocabulary.fold(name).split("[^a-z]", 2)[0];
        return firstWord.equals("wmbusmeters")
                ? Optional.of(InputKind.READINGS)
                : Stream.of(InputKind.values())
                        .filter(kind -> kind.names().contains(firstWord))
                        .findFirst();
    }

    private void add(Path entry, InputKind kind, int depth) {
        String extension = FileNames.extension(entry);
        if (Files.isDirectory(entry)) {
            (depth < DEEPEST ? FileNames.list(entry) : List.<Path>of()).forEach(inner -> add(inner, kind, depth + 1));
        } else if (kind == InputKind.BANK) {
            addStatement(entry);
        } else if (TABLES.contains(extension) || (kind == InputKind.READINGS && Telegrams.isNamedAsSuch(entry))) {
            files.put(entry, kind);
        } else if (UnreadFormats.include(extension)) {
            warnings.add(Text.of("input.other_format", nameOf(entry)));
            if (UnreadFormats.SPREADSHEETS.contains(extension)) {
                spreadsheets.add(entry);
            }
        } else if (PERHAPS_TABLES.contains(extension) && Files.isRegularFile(entry)) {
            if ((kind == InputKind.READINGS && Telegrams.areIn(entry))
                    || kind.reader(nameOf(entry))
                            .mappedBy(source.mapping(kind, nameOf(entry)))
                            .isIn(entry)) {
                files.put(entry, kind);
            } else {
                warnings.add(Text.of("input.not_a_table", nameOf(entry)));
            }
        }
    }

    private void addStatement(Path file) {
        if (Statements.mayBeIn(FileNames.name(file))) {
            files.put(file, InputKind.BANK);
        } else {
            warnings.add(Text.of("place.file", nameOf(file), Text.of("bank.not_a_statement")));
        }
    }

    private static boolean mayHoldInput(Path file) {
        String extension = FileNames.extension(file);
        return TABLES.contains(extension)
                || PERHAPS_TABLES.contains(extension)
                || UnreadFormats.include(extension)
                || Telegrams.isNamedAsSuch(file);
    }

    private void warnIfMeantAsInput(Path entry) {
        String extension = FileNames.extension(entry);
        List<String> names = Stream.of(InputKind.values())
                .flatMap(kind -> kind.names().stream())
                .toList();
        Optional<String> meant =
                Vocabulary.nearest(Vocabulary.fold(FileNames.stem(entry)).split("[^a-z]", 2)[0], names);
        // A name such as old-readings.csv is how people put a file aside.
        if (TABLES.contains(extension)
                && Stream.of(Vocabulary.fold(FileNames.stem(entry)).split("[^a-z]"))
                        .noneMatch(names::contains)) {
            misnamed.put(nameOf(entry), entry);
        }
        if (meant.isPresent() && mayHoldInput(entry)) {
            warnings.add(Text.of("input.misspelt_file", nameOf(entry), meant.get()));
        } else if (TABLES.contains(extension) || UnreadFormats.include(extension)) {
            warnings.add(Text.of(
                    "input.unknown_file",
                    nameOf(entry),
                    Stream.of(InputKind.values())
                            .map(kind -> new Text(kind.names().get(1), kind.code()))
                            .toList()));
        }
    }
}
