package pl.zdroj.register.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import pl.zdroj.platform.table.Limits;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.register.formats.InputKind;

/** The files that have been imported. One that is unchanged is not read again, so it never undoes a newer one. */
final class KnownFiles {
    private final RejectedRows rejectedRows;
    private final Map<String, Known> known = new TreeMap<>();

    record Known(String name, InputKind kind, String hash, boolean present, long lastRun) {}

    KnownFiles(List<Known> files, RejectedRows rejectedRows) {
        this.rejectedRows = rejectedRows;
        files.forEach(file -> known.put(file.name(), file));
    }

    List<InputFile> compare(InputFolder folder) {
        Set<String> names = folder.files().keySet().stream().map(folder::nameOf).collect(toSet());
        Set<String> refused = rejectedRows.bankFilesRefusedByEarlierRelease();
        List<InputFile> files = new ArrayList<>();
        folder.files().forEach((path, kind) -> {
            String name = folder.nameOf(path);
            String hash = folder.hash(path, kind);
            Known own = known.get(name);
            if (own != null && own.hash().equals(hash)) {
                boolean again = refused.contains(name);
                files.add(new InputFile(kind, name, path, hash, again, again ? null : name));
                return;
            }
            // Under a new name, the bytes of a known file are that file moved or copied.
            List<Known> same = known.values().stream()
                    .filter(other ->
                            own == null && other.kind() == kind && other.hash().equals(hash))
                    .toList();
            Optional<Known> moved = same.stream()
                    .filter(other -> !names.contains(other.name()))
                    .max(Comparator.comparingLong(Known::lastRun));
            files.add(new InputFile(
                    kind,
                    name,
                    path,
                    hash,
                    same.isEmpty(),
                    moved.map(Known::name).orElse(null)));
        });
        known.values().stream()
                .filter(file -> file.hash().equals(InputFile.KEPT) && hasRejectedRows(file))
                .forEach(file -> files.add(InputFile.kept(file.kind(), file.name(), file.name())));
        return files;
    }

    /** For an import of one file, which is read whatever was there before. Any other new or changed file is left for the next import. */
    List<InputFile> compare(InputFolder folder, String upload) {
        long run = known.values().stream().mapToLong(Known::lastRun).max().orElse(0) + 1;
        List<InputFile> files = new ArrayList<>();
        for (InputFile file : compare(folder)) {
            Known before = known.get(file.name());
            if (file.name().equals(upload)) {
                files.add(0, new InputFile(file.kind(), upload, file.path(), file.hash(), true, null));
                if (before != null && hasRejectedRows(before)) {
                    files.add(InputFile.kept(file.kind(), InputFile.keptName(upload, run), upload));
                }
            } else if (!file.changed()) {
                files.add(file);
            } else if (before != null) {
                files.add(new InputFile(file.kind(), file.name(), file.path(), before.hash(), false, file.name()));
            }
        }
        return files;
    }

    private boolean hasRejectedRows(Known file) {
        return file.present() && rejectedRows.count(file.lastRun(), file.name()) > 0;
    }

    /** An upload is read even if it has been imported, and so is a file that had something refused. */
    boolean hasImported(InputFile file) {
        return !file.changed()
                || known.values().stream()
                        .anyMatch(other -> other.hash().equals(file.hash()) && !hasRejectedRows(other));
    }

    boolean anyChanged(InputFolder folder, InputKind kind) {
        Set<String> hashes = known.values().stream().map(Known::hash).collect(toSet());
        return folder.files().entrySet().stream()
                .anyMatch(file -> file.getValue() == kind && !hashes.contains(folder.hash(file.getKey(), kind)));
    }

    static String hash(Path file, String name) {
        try {
            Limits.requireAtMost(Limits.FILE_BYTES, file, name);
            try (InputStream in = Files.newInputStream(file)) {
                return DigestUtils.sha256Hex(in);
            }
        } catch (IOException e) {
            throw Refusal.of("table.unreadable", name, Causes.of(e));
        }
    }

    long lastRunOf(String name) {
        return requireNonNull(known.get(name)).lastRun();
    }

    /** Those that the last import saw and that are nowhere among these. */
    List<Known> goneFrom(List<InputFile> files) {
        Set<String> names = new HashSet<>();
        files.forEach(file -> Collections.addAll(names, file.name(), requireNonNullElse(file.importedAs(), "")));
        return known.values().stream()
                .filter(file -> file.present() && !names.contains(file.name()))
                .toList();
    }
}
