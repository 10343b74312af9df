package pl.zdroj.platform.change;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
 * The path of a change to the books that is not a run.
 *
 * @param attempt none in a console, whose forms are confirmed one by one
 */
public record ShortChanges(
        WriteLock turns,
        StorageWatch storage,
        DataLocation home,
        Path output,
        @Nullable CommandAttempt attempt) {
    /** In its turn, checked against the output folder, and saved in a recovery file. */
    public ChangeResult save(WriteLock.Query<ChangeResult> work) throws IOException {
        List<ChangeResult> done = new ArrayList<>();
        List<Text> warnings = new ArrayList<>();
        try {
            turns.change(database -> {
                new OutputFolder(database.sql(), output).change(() -> done.add(work.on(database.sql())), warnings::add);
                return done;
            });
        } catch (RuntimeException e) {
            throw WriteFailure.caused(e) ? Refusal.of("data.not_saved", Causes.of(e)) : e;
        }
        storage.noteSaved();
        return done.get(0).warning(warnings);
    }

    /** Writes the recovery file for an act that was only logged. While that cannot be done, the next change's file will have it. */
    public void saveLog() throws IOException {
        RecoveryFolder recovery = new RecoveryFolder(output);
        try {
            // After a restore, a new file would hide the later ones that are yet to be recovered.
            if (recovery.newest().isPresent()
                    && turns.read(recovery::newestUnknownTo).isEmpty()) {
                save(sql -> ChangeResult.of(List.of()));
            }
        } catch (Refusal later) {
            LoggerFactory.getLogger(ShortChanges.class).info("The log is not in a recovery file yet", later);
        }
    }

    /** What to say, if the same command has done its work and was cut off before it could say so. */
    public Optional<ChangeResult> doneEarlier(Sql sql) throws IOException {
        return attempt == null
                ? Optional.empty()
                : attempt.takeOver(home, sql)
                        .map(act -> new ChangeResult(
                                Text.of("attempt.already_done", act.hand().day(), Words.act(act.what()), act.subject()),
                                List.of()));
    }

    /** Does the work in one transaction, unless it was {@link #doneEarlier}. */
    public ChangeResult once(Sql sql, IOSupplier<ChangeResult> work) throws IOException {
        if (attempt == null) {
            return sql.wholly(work);
        }
        Optional<ChangeResult> earlier = doneEarlier(sql);
        if (earlier.isPresent()) {
            return earlier.get();
        }
        return sql.wholly(() -> {
            List<AuditLog.Act> before = new AuditLog(sql).before(Long.MAX_VALUE, 1);
            ChangeResult done = work.get();
            if (!new AuditLog(sql).before(Long.MAX_VALUE, 1).equals(before)) {
                noteLastAct(sql);
            }
            return done;
        });
    }

    /** Lets the same command know that the work is done, should this one be cut off. */
    public void noteLastAct(Sql sql) {
        if (attempt != null) {
            new AuditLog(sql).before(Long.MAX_VALUE, 1).forEach(act -> Uncheck.run(() -> attempt.note(home, act)));
        }
    }
}
