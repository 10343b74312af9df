package pl.zdroj.delivery.outbox;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.channels.Dispatch;
import pl.zdroj.delivery.channels.SendLog;
import pl.zdroj.delivery.ksef.CollectivePayments;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.DatabaseSession;
import pl.zdroj.platform.change.IssuedSoFar;
import pl.zdroj.platform.change.OutputFolder;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Pause;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.dunning.LetterWithdrawals;

/** Works through the outbox. It can take hours, so it keeps nobody from the data meanwhile. */
public record Sending(
        Sql sql,
        DatabaseSession session,
        WriteLock lock,
        Books books,
        OutputFolder outputFolder,
        SendOutlook outlook,
        Function<SendLog, Dispatch> dispatch,
        CollectivePayments collectivePayments,
        LetterWithdrawals letterWithdrawals) {
    /** Long enough for whoever asked for the database to get it and do something. */
    private static final Duration LENDING_PAUSE = Duration.ofSeconds(5);

    private static final Duration LONGEST_LENDING = Duration.ofHours(12);

    /** Somebody is waiting for the embedded database, which only one process can have open. */
    private static final class DatabaseWanted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Tells of each document that would go. */
    @SuppressWarnings("try")
    public SendOutlook.Result preview(Progress progress) throws IOException {
        SendLog log = new SendLog(progress::note);
        try (Closeable turn = lock.sending(OutboxService.PATIENCE)) {

            outlook.warn(progress);
            dispatch.apply(log).preview();
            return outlook.after(log, false);
        }
    }

    /**
     * @param by who asks, if it is to be logged
     * @param patience how long to wait for another send to end
     * @param progress told of each document that needs a word, and may stop the sending by throwing
     */
    @SuppressWarnings("try")
    public SendOutlook.Result send(@Nullable ChangeAuthor by, Duration patience, Progress progress) throws IOException {
        outlook.requireNoRehearsal();
        SendLog log = new SendLog(progress::note, () -> {
            progress.advance(0);
            if (session.isInTheWay()) {
                throw new DatabaseWanted();
            }
        });
        try (Closeable turn = lock.sending(patience);
                Closeable folder = begin(by, progress)) {
            while (!sendUntilWanted(log, progress)) {
                lendDatabase();
            }
        }
        letterWithdrawals.cancelWithdrawnNotes(log.withdrawnFrom(), progress::note);
        collectivePayments.resolve(progress::note);
        return outlook.after(log, true);
    }

    private Closeable begin(@Nullable ChangeAuthor by, Progress progress) throws IOException {
        return lock.change(database -> {
            outputFolder.requireKnown();
            outlook.warn(progress);
            Optional.ofNullable(by).ifPresent(author -> books.log().add(author, "send", ""));
            return outputFolder.lockForSending();
        });
    }

    /** Returns whether it came to the end. */
    private boolean sendUntilWanted(SendLog log, Progress progress) throws IOException {
        IssuedSoFar before = IssuedSoFar.of(sql);
        boolean failed = true;
        try {
            lock.beside(database -> {
                outlook.requireNoRehearsal();
                dispatch.apply(log).sendWaiting();
                return log;
            });
            failed = false;
            return true;
        } catch (DatabaseWanted wanted) {
            return false;
        } finally {
            saveRecoveryFile(failed ? before : null, progress);
        }
    }

    /** @param unlessStillAt no file is written if the books are still at this point; none to write one anyway */
    private void saveRecoveryFile(@Nullable IssuedSoFar unlessStillAt, Progress progress) {
        try {
            if (!IssuedSoFar.of(sql).equals(unlessStillAt)) {
                books.save(() -> ChangeResult.of(List.of())).warnings().forEach(progress::note);
            }
        } catch (IOException | RuntimeException e) {
            // A run that is under way writes the next file, which will have all of this.
            if (!(e instanceof Refusal refusal && refusal.isBusy())) {
                progress.note(Text.of("recovery.unwritten", outputFolder.path(), Causes.of(e)));
            }
        }
    }

    /** Checks the output folder again afterwards, since the borrower may have restored a backup. */
    private void lendDatabase() throws IOException {
        session.letGo();
        for (Duration waited = Duration.ZERO; ; waited = waited.plus(LENDING_PAUSE)) {
            Pause.of(LENDING_PAUSE);
            try {
                outputFolder.requireKnown();

                return;
            } catch (Refusal refusal) {
                if (!refusal.isBusy() || waited.compareTo(LONGEST_LENDING) > 0) {
                    throw refusal;
                }
            }
        }
    }

    /** For the console's background work, which has only its notes to tell by. */
    public void sendInBackground(@Nullable ChangeAuthor by, Duration patience, Progress task) throws IOException {
        if (outlook.isRehearsal()) {
            task.note(Text.of("send.rehearsal"));
            return;
        }
        SendLog log = send(by, patience, task).log();
        task.note(log.total("send.total"));
        if (log.failure().isPresent()) {
            throw new Refusal(log.failure().get());
        }
    }
}
