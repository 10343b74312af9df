package pl.zdroj.platform.db;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import pl.zdroj.platform.files.Folders;
import pl.zdroj.platform.files.Renames;
import pl.zdroj.platform.files.Syncing;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Days;

/** A backup is a ZIP of an embedded database, whichever kind it was taken from, so either kind can read it. */
public final class Backups {
    static final String BEFORE_UPGRADE = "before-upgrade";

    private static final Pattern FILE = Pattern.compile(Embedded.FILES + "/zdroj\\.[a-z]+");
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd_HHmmss").withZone(Days.POLAND);

    private Backups() {}

    public static Path nameFor(DataLocation home, String occasion, Instant now) {
        return home.folder().resolve("backups").resolve(STAMP.format(now) + "_" + occasion + ".zip");
    }

    /** The caller has the claim. */
    public static void write(Database database, Path file) throws IOException {
        write(database, file, Map.of());
    }

    /** @param others further files to put into it, by their names there */
    public static void write(Database database, Path file, Map<String, Path> others) throws IOException {
        Path copy = Folders.emptied(database.workFolder().resolve("backup"));
        database.copyInto(copy);
        Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        WholeFiles.writeOne(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.setLevel(Deflater.BEST_SPEED);
                for (Path part : FileNames.list(copy.resolve(Embedded.FILES)).stream()
                        .filter(Files::isRegularFile)
                        .toList()) {
                    zip.putNextEntry(new ZipEntry(Embedded.FILES + "/" + FileNames.name(part)));
                    Files.copy(part, zip);
                }
                for (Map.Entry<String, Path> other : others.entrySet()) {
                    zip.putNextEntry(new ZipEntry(other.getKey()));
                    Files.copy(other.getValue(), zip);
                }
            }
        });
        Folders.delete(copy);
    }

    /**
     * Touches nothing until the backup has been seen to open. Returns where the data that it replaced is kept.
     *
     * @throws Refusal if it is damaged or from a newer version, or if there is data and it is not to be replaced
     */
    public static Optional<Path> restore(Path file, DataLocation home, boolean replace, Instant now)
            throws IOException {
        try (Database restored = Database.scratch(folder -> unpack(file, folder))) {
            Optional<Path> aside = install(restored, home, replace, now);
            // The recovery files that follow an earlier release's backup can only be replayed on the data as it was.
            for (Path unchanged : beforeUpgrades(restored.home())) {
                Path kept = nameFor(home, BEFORE_UPGRADE, now);
                Files.createDirectories(requireNonNull(kept.getParent()));
                WholeFiles.writeOne(unused(kept), out -> Files.copy(unchanged, out));
            }
            return aside;
        }
    }

    /** The backups that upgrades have taken, the newest first. */
    public static List<Path> beforeUpgrades(DataLocation home) {
        Path folder = home.folder().resolve("backups");
        return (Files.isDirectory(folder) ? FileNames.list(folder) : List.<Path>of())
                .stream()
                        .filter(file -> FileNames.name(file).contains(BEFORE_UPGRADE + ".zip"))
                        .sorted(Comparator.reverseOrder())
                        .toList();
    }

    /** A scratch copy, at the backup's own version of the schema. */
    public static Database openAsItIs(Path file) throws IOException {
        return Database.scratch(
                folder -> unpack(file, folder), folder -> Database.attach(DataLocation.embedded(folder)));
    }

    /** Puts a scratch database in the place of the data. Returns where the data that it replaced is kept. */
    public static Optional<Path> install(Database scratch, DataLocation home, boolean replace, Instant now)
            throws IOException {
        return home.server() == null
                ? intoFolder(scratch, home, replace, now)
                : intoServer(scratch, home, replace, now);
    }

    private static void unpack(Path file, Path folder) throws IOException {
        Files.createDirectories(folder.resolve(Embedded.FILES));
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> FILE.matcher(entry.getName()).matches())
                    .toList();
            for (ZipEntry entry : entries) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    Files.copy(in, folder.resolve(entry.getName()));
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException(entry.getName());
                    }
                }
            }
            if (zip.getEntry(Embedded.FILES + "/zdroj.script") == null) {
                throw new ZipException("zdroj.script");
            }
        } catch (ZipException | EOFException | NoSuchFileException | FileNotFoundException e) {
            throw Refusal.of("backup.unreadable", file, Causes.of(e));
        }
    }

    /** The old database is set aside unopened, since it may be the damage that the backup is to mend. */
    @SuppressWarnings("try")
    private static Optional<Path> intoFolder(Database restored, DataLocation home, boolean replace, Instant now)
            throws IOException {
        Path files = Files.createDirectories(home.folder()).resolve(Embedded.FILES);
        try (DataLock alone = DatabaseLease.lock(home.folder())) {
            Optional<Path> aside = Optional.of(unused(files.resolveSibling("replaced_" + STAMP.format(now))))
                    .filter(path -> Files.exists(files));
            if (aside.isPresent() && !replace) {
                throw Refusal.of("backup.occupied", home);
            }
            Path draft = Folders.emptied(home.folder().resolve("restoring"));
            restored.copyInto(draft);
            Syncing.files(FileNames.list(draft.resolve(Embedded.FILES)));
            if (aside.isPresent()) {
                Renames.move(files, aside.get(), StandardCopyOption.ATOMIC_MOVE);
            }
            Renames.move(draft.resolve(Embedded.FILES), files, StandardCopyOption.ATOMIC_MOVE);
            Folders.delete(draft);
            DatabaseMove.forget(home);
            return aside;
        }
    }

    private static Path unused(Path folder) {
        return Files.exists(folder) ? unused(folder.resolveSibling(FileNames.name(folder) + "+")) : folder;
    }

    private static Optional<Path> intoServer(Database restored, DataLocation home, boolean replace, Instant now)
            throws IOException {
        DatabaseMove.requireOne(home);
        try (Database server = Database.openToFill(home)) {
            Optional<Path> aside = server.hasRuns() ? Optional.of(nameFor(home, "replaced", now)) : Optional.empty();
            if (aside.isPresent() && !replace) {
                throw Refusal.of("backup.occupied", home);
            } else if (aside.isPresent()) {
                write(server, aside.get());
            }
            new DatabaseCopy(restored, server).copy();
            server.rememberHome();
            return aside;
        }
    }
}
