package pl.zdroj.operations.backup;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.operations.verify.Verification;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.DatabaseSession;
import pl.zdroj.platform.change.OutputFolder;
import pl.zdroj.platform.change.RecoveryFolder;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.Backups;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.DatabaseMove;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.history.Runs;

/** What an operator does to the data as a whole. */
public record Maintenance(
        Sql sql,
        DatabaseSession session,
        WriteLock lock,
        Books books,
        OutputFolder outputFolder,
        WorkingDate workingDate,
        Supplier<CsvStyle> csvStyle,
        JobFiles jobFiles,
        Path output,
        DataLocation home) {

    /**
     * @param notes on what was kept aside, and on the files that were put back
     * @param behind what the output folder knows and the data does not; empty if the two agree
     * @param laterChanges whether the output folder has changes that issued nothing, which recovering would add
     */
    public record Restored(List<Text> notes, List<Text> behind, boolean laterChanges) {}

    /** @param unfinished a word on the run that is, if one is */
    public record Verified(long faults, Optional<Text> unfinished) {}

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

    /** Before a job can be read at all, a backup may have to give its file back. */
    public static List<Text> restoreJobFile(Path backup, Path job) throws IOException {
        return new JobBackup(backup).restoreJob(job);
    }

    public Restored restore(Path backup, boolean replace, ChangeAuthor by) throws IOException {
        List<Text> notes = new ArrayList<>();
        Backups.restore(backup, home, replace, by.when()).ifPresent(old -> notes.add(Text.of("restore.kept", old)));
        notes.addAll(new JobBackup(backup).restoreRest(jobFiles));
        log(by, "restore", backup.toString());
        return restored(notes);
    }

    /** Brings the books up to date from the output folder's recovery files. */
    public Restored recover(ChangeAuthor by) throws IOException {
        DatabaseMove.requireOne(home);
        Recovery.Recovered done = new Recovery(home, output).perform(by);
        List<Text> notes = new ArrayList<>();
        done.kept().ifPresent(old -> notes.add(Text.of("restore.kept", old)));
        if (done.files() > 0) {
            books.saveLog();
        }
        if (jobFiles.users().recover()) {
            notes.add(Text.of("user.recovered"));
        }
        notes.add(done.files() == 0 ? Text.of("recovery.nothing", output) : Text.of("recovery.done", done.files()));
        return restored(notes);
    }

    private Restored restored(List<Text> notes) throws IOException {
        return new Restored(
                notes,
                outputFolder.disagreement(),
                new RecoveryFolder(output).newestUnknownTo(sql).isPresent());
    }

    /** From the embedded database to the job's server. */
    public Text moveToServer(boolean replace, ChangeAuthor by) throws IOException {
        Path backup = DatabaseMove.moveToServer(home, replace, by.when());
        log(by, "move", home.toString());
        return Text.of("move.finished", home, backup);
    }

    /** @param by who asks for lost files to be drawn again; none to change nothing */
    @SuppressWarnings("try")
    public Verified verify(@Nullable ChangeAuthor by, Verification.Listener listener, LongSupplier repaired)
            throws IOException {
        // On the embedded database, having it open is enough to keep a send away.
        try (Closeable outbox = home.server() == null ? null : lock.sending(OutboxService.PATIENCE)) {
            Verified verified = lock.examine(database -> {
                Sql sql = database.sql();
                long faults =
                        new Verification(sql, output, csvStyle.get(), by != null, workingDate.today()).run(listener);
                if (by != null && repaired.getAsLong() > 0) {
                    new AuditLog(sql).add(by, "repair", Long.toString(repaired.getAsLong()));
                }
                return new Verified(
                        faults, new Runs(sql).unfinished().map(run -> Text.of("run.unfinished", run.date())));
            });
            if (repaired.getAsLong() > 0) {
                books.saveLog();
            }
            return verified;
        }
    }

    public void logBeside(ChangeAuthor by, String what, String subject) throws IOException {
        books.logBeside(by, what, subject);
    }

    /** Those in the data folder, the newest first. */
    public List<Path> backups() {
        Path folder =
                Backups.nameFor(home, "backup", workingDate.clock().instant()).resolveSibling("");
        return (Files.isDirectory(folder) ? FileNames.list(folder) : List.<Path>of())
                .stream()
                        .filter(file -> FileNames.extension(file).equals("zip"))
                        .sorted(Comparator.reverseOrder())
                        .toList();
    }

    private void log(ChangeAuthor by, String what, String subject) throws IOException {
        session.open();
        lock.change(database -> {
            new AuditLog(database.sql()).add(by, what, subject);
            return by;
        });
        books.saveLog();
    }
}
