package pl.zdroj.platform.change;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.WriteFailure;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;

/**
 * The one path by which the books change, outside a run: lock, transaction, preview or apply, log, recovery file. Inside the
 * transaction {@link Sql} notes the rows that the recovery file will need.
 *
 * @param attempt none in a console, whose forms are confirmed one by one
 */
public record Books(
        Sql sql,
        WriteLock lock,
        AuditLog log,
        OutputFolder output,
        StorageWatch storage,
        DataLocation home,
        @Nullable CommandAttempt attempt) {

    /** A change to the database alone. It runs once for a preview and once more for good. */
    @FunctionalInterface
    public interface Change {
        ChangeResult make(ChangeAuthor by) throws IOException;
    }

    public Proposal propose(Change change) {
        return new Pending(this, change);
    }

    private record Pending(Books books, Change change) implements Proposal {
        @Override
        public ChangeResult preview(ChangeAuthor by) throws IOException {
            return books.preview(change, by);
        }

        @Override
        public ChangeResult apply(ChangeAuthor by, Consumer<ChangeResult> asShown) throws IOException {
            return books.apply(change, by, asShown);
        }
    }

    /** The real change, rolled back. */
    @SuppressWarnings("try")
    private ChangeResult preview(Change change, ChangeAuthor by) throws IOException {
        try (WriteLock.Turn turn = lock.forChange()) {
            return sql.tentatively(() -> change.make(by));
        } catch (RuntimeException e) {
            throw notSaved(e);
        }
    }

    @SuppressWarnings("try")
    private ChangeResult apply(Change change, ChangeAuthor by, Consumer<ChangeResult> asShown) throws IOException {
        try (WriteLock.Turn turn = lock.forChange();
                OutputFolder.Claim folder = output.claim()) {
            Optional<ChangeResult> earlier = doneEarlier();
            ChangeResult result =
                    earlier.isPresent() ? earlier.get() : sql.wholly(() -> makeAndLog(change, by, asShown));
            storage.noteSaved();
            return result.warning(folder.writeRecoveryFile());
        } catch (RuntimeException e) {
            throw notSaved(e);
        }
    }

    private ChangeResult makeAndLog(Change change, ChangeAuthor by, Consumer<ChangeResult> asShown) throws IOException {
        Optional<AuditLog.Act> before = log.last();
        ChangeResult result = change.make(by);
        asShown.accept(result);
        result.log().forEach(act -> log.add(by, act.what(), act.subject()));
        if (!log.last().equals(before)) {
            noteLastAct();
        }
        return result;
    }

    /** The same path with no preview, for work that is too long for one transaction, and so commits and logs by itself. */
    @SuppressWarnings("try")
    public ChangeResult save(IOSupplier<ChangeResult> work) throws IOException {
        List<Text> warnings = new ArrayList<>();
        try (WriteLock.Turn turn = lock.forChange()) {
            ChangeResult result = output.change(work, warnings::add);
            storage.noteSaved();
            return result.warning(warnings);
        } catch (RuntimeException e) {
            throw notSaved(e);
        }
    }

    /** For what a person does outside the database, such as stopping a run or changing a user. No run holds it up. */
    public void logBeside(ChangeAuthor by, String what, String subject) throws IOException {
        log.add(by, what, subject);
        saveLog();
    }

    /** Writes the recovery file for an act that was only logged. While that cannot be done, the next change's file will have it. */
    public void saveLog() throws IOException {
        RecoveryFolder recovery = new RecoveryFolder(output.path());
        try {
            // After a restore, a new file would hide the later ones that are yet to be recovered.
            if (recovery.newest().isPresent() && recovery.newestUnknownTo(sql).isEmpty()) {
                save(() -> ChangeResult.of(List.of()));
            }
        } catch (Refusal later) {
            LoggerFactory.getLogger(Books.class).info("The log is not in a recovery file yet", later);
        }
    }

    /** The last transaction of work that is {@link #save saved}. */
    public ChangeResult finish(Change change, ChangeAuthor by) throws IOException {
        return sql.wholly(() -> makeAndLog(change, by, result -> {}));
    }

    /** What to say, if the same command has done its work and was cut off before it could say so. */
    public Optional<ChangeResult> doneEarlier() throws IOException {
        return attempt == null
                ? Optional.empty()
                : attempt.takeOver(home, log)
                        .map(act -> ChangeResult.said(Text.of(
                                "attempt.already_done", act.author().day(), Words.act(act.what()), act.subject())));
    }

    /** Lets the same command know that the work is done, should this one be cut off. */
    public void noteLastAct() {
        if (attempt != null) {
            log.last().ifPresent(act -> Uncheck.run(() -> attempt.note(home, act)));
        }
    }

    private RuntimeException notSaved(RuntimeException failure) {
        storage.noteFailure(failure);
        return WriteFailure.caused(failure) ? Refusal.of("data.not_saved", Causes.of(failure)) : failure;
    }
}
