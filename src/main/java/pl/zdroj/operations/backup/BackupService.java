package pl.zdroj.operations.backup;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.Backups;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.WriteFailure;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/** Makes backups, and finds those that were made. */
public record BackupService(
        WriteLock lock, Books books, WorkingDate workingDate, JobFiles jobFiles, DataLocation home) {
    /**
     * @param place gives the file from its usual name
     * @param withJob whether it also holds the job file, the tariffs and the console's users
     */
    public Path backUp(UnaryOperator<Path> place, boolean withJob) throws IOException {
        Path file =
                place.apply(Backups.nameFor(home, "backup", workingDate.clock().instant()));
        return lock.examine(database -> {
            Backups.write(database, file, withJob ? JobBackup.files(jobFiles) : Map.of());
            return file;
        });
    }

    /** Those in the data folder, the newest first. */
    public List<Path> all() {
        Path folder =
                Backups.nameFor(home, "backup", workingDate.clock().instant()).resolveSibling("");
        return (Files.isDirectory(folder) ? FileNames.list(folder) : List.<Path>of())
                .stream()
                        .filter(file -> FileNames.extension(file).equals("zip"))
                        .sorted(Comparator.reverseOrder())
                        .toList();
    }

    /** A whole one in the data folder, with a line in the log. */
    public ChangeResult backUpOnRequest(ChangeAuthor by) throws IOException {
        Path file = backupFile();
        books.logBeside(by, "backup", FileNames.name(file));
        return ChangeResult.of(List.of(Text.of("backup.done", file)));
    }

    private Path backupFile() {
        try {
            return backUp(usual -> usual, true);
        } catch (IOException | UncheckedIOException failure) {
            throw Refusal.of("backup.not_written", Causes.of(failure));
        } catch (RuntimeException failure) {
            throw WriteFailure.caused(failure) ? Refusal.of("backup.not_written", Causes.of(failure)) : failure;
        }
    }

    /** One to download, which is logged; none if there is no such backup. */
    public Optional<Path> handOut(String name, ChangeAuthor by) throws IOException {
        Optional<Path> file = all().stream()
                .filter(known -> FileNames.name(known).equals(name))
                .findFirst();
        if (file.isPresent()) {
            books.logBeside(by, "download backup", name);
        }
        return file;
    }
}
