package pl.zdroj.operations.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.DatabaseSession;
import pl.zdroj.platform.change.OutputFolder;
import pl.zdroj.platform.change.RecoveryFolder;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.Backups;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.DatabaseMove;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;

/** Replaces the data as a whole: from a backup, from the recovery files, or by moving it to a server. */
public record Maintenance(
        Sql sql,
        DatabaseSession session,
        WriteLock lock,
        Books books,
        AuditLog auditLog,
        OutputFolder outputFolder,
        Recovery recovery,
        JobFiles jobFiles,
        DataLocation home) {

    /**
     * @param notes on what was kept aside, and on the files that were put back
     * @param behind what the output folder knows and the data does not; empty if the two agree
     * @param laterChanges whether the output folder has changes that issued nothing, which recovering would add
     */
    public record Restored(List<Text> notes, List<Text> behind, boolean laterChanges) {}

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
        Recovery.Recovered done = recovery.perform(by);
        List<Text> notes = new ArrayList<>();
        done.kept().ifPresent(old -> notes.add(Text.of("restore.kept", old)));
        if (done.files() > 0) {
            books.saveLog();
        }
        if (jobFiles.users().recover()) {
            notes.add(Text.of("user.recovered"));
        }
        notes.add(
                done.files() == 0
                        ? Text.of("recovery.nothing", outputFolder.path())
                        : Text.of("recovery.done", done.files()));
        return restored(notes);
    }

    private Restored restored(List<Text> notes) throws IOException {
        return new Restored(
                notes,
                outputFolder.disagreement(),
                new RecoveryFolder(outputFolder.path()).newestUnknownTo(sql).isPresent());
    }

    /** From the embedded database to the job's server. */
    public Text moveToServer(boolean replace, ChangeAuthor by) throws IOException {
        Path backup = DatabaseMove.moveToServer(home, replace, by.when());
        log(by, "move", home.toString());
        return Text.of("move.finished", home, backup);
    }

    private void log(ChangeAuthor by, String what, String subject) throws IOException {
        session.open();
        lock.change(database -> {
            auditLog.add(by, what, subject);
            return by;
        });
        books.saveLog();
    }
}
