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
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pl.zdroj.app.wiring.Office;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.operations.verify.Verification;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.RecoveryFolder;
import pl.zdroj.platform.change.StorageWatch;
import pl.zdroj.platform.db.Backups;
import pl.zdroj.platform.db.DatabaseMove;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.history.Runs;

/** What an operator does to the data as a whole. */
public final class Maintenance {
    private final Office office;

    public Maintenance(Office office) {
        this.office = office;
    }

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
        Path file = place.apply(Backups.nameFor(office.home(), "backup", office.clock.instant()));
        return office.turns.examine(database -> {
            Backups.write(database, file, withJob ? JobBackup.files(office.job) : Map.of());
            return file;
        });
    }

    /** Before a job can be read at all, a backup may have to give its file back. */
    public static List<Text> restoreJobFile(Path backup, Path job) throws IOException {
        return new JobBackup(backup).restoreJob(job);
    }

    public Restored restore(Path backup, boolean replace, ChangeAuthor by) throws IOException {
        List<Text> notes = new ArrayList<>();
        Backups.restore(backup, office.home(), replace, by.when())
                .ifPresent(old -> notes.add(Text.of("restore.kept", old)));
        notes.addAll(new JobBackup(backup).restoreRest(office.job));
        log(by, "restore", backup.toString());
        return restored(notes);
    }

    /** Brings the books up to date from the output folder's recovery files. */
    public Restored recover(ChangeAuthor by) throws IOException {
        DatabaseMove.requireOne(office.home());
        Recovery.Recovered done = new Recovery(office.home(), office.job.output()).perform(by);
        List<Text> notes = new ArrayList<>();
        done.kept().ifPresent(old -> notes.add(Text.of("restore.kept", old)));
        if (done.files() > 0) {
            office.changes.saveLog();
        }
        if (office.job.users().recover()) {
            notes.add(Text.of("user.recovered"));
        }
        notes.add(
                done.files() == 0
                        ? Text.of("recovery.nothing", office.job.output())
                        : Text.of("recovery.done", done.files()));
        return restored(notes);
    }

    private Restored restored(List<Text> notes) throws IOException {
        return office.turns.read(sql -> new Restored(
                notes,
                office.output(sql).disagreement(),
                new RecoveryFolder(office.job.output()).newestUnknownTo(sql).isPresent()));
    }

    /** From the embedded database to the job's server. */
    public Text moveToServer(boolean replace, ChangeAuthor by) throws IOException {
        Path backup = DatabaseMove.moveToServer(office.home(), replace, by.when());
        log(by, "move", office.home().toString());
        return Text.of("move.finished", office.home(), backup);
    }

    /** @param by who asks for lost files to be drawn again; none to change nothing */
    @SuppressWarnings("try")
    public Verified verify(@Nullable ChangeAuthor by, Verification.Listener listener, LongSupplier repaired)
            throws IOException {
        // On the embedded database, having it open is enough to keep a send away.
        try (Closeable outbox = office.home().server() == null ? null : office.turns.sending(OutboxService.PATIENCE)) {
            Verified verified = office.turns.examine(database -> {
                Sql sql = database.sql();
                long faults = new Verification(sql, office.job.output(), office.job.csv(), by != null, office.today())
                        .run(listener);
                if (by != null && repaired.getAsLong() > 0) {
                    new AuditLog(sql).add(by, "repair", Long.toString(repaired.getAsLong()));
                }
                return new Verified(
                        faults, new Runs(sql).unfinished().map(run -> Text.of("run.unfinished", run.date())));
            });
            if (repaired.getAsLong() > 0) {
                office.changes.saveLog();
            }
            return verified;
        }
    }

    /** For what a person does outside the database, such as stopping a run or changing a user. No run holds it up. */
    public void logBeside(ChangeAuthor by, String what, String subject) throws IOException {
        office.turns.read(sql -> {
            new AuditLog(sql).add(by, what, subject);
            return by;
        });
        office.changes.saveLog();
    }

    public StorageWatch storage() {
        return office.changes.storage();
    }

    /** Those in the data folder, the newest first. */
    public List<Path> backups() {
        Path folder =
                Backups.nameFor(office.home(), "backup", office.clock.instant()).resolveSibling("");
        return (Files.isDirectory(folder) ? FileNames.list(folder) : List.<Path>of())
                .stream()
                        .filter(file -> FileNames.extension(file).equals("zip"))
                        .sorted(Comparator.reverseOrder())
                        .toList();
    }

    private void log(ChangeAuthor by, String what, String subject) throws IOException {
        office.data.open();
        office.turns.change(database -> {
            new AuditLog(database.sql()).add(by, what, subject);
            return by;
        });
        office.changes.saveLog();
    }
}
