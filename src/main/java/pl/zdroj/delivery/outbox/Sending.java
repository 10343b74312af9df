package pl.zdroj.delivery.outbox;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.channels.Dispatch;
import pl.zdroj.delivery.channels.SendLog;
import pl.zdroj.delivery.ksef.CollectivePayments;
import pl.zdroj.delivery.ksef.client.CertificateEnd;
import pl.zdroj.platform.change.AuditLog;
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
import pl.zdroj.receivables.dunning.DebtService;
import pl.zdroj.register.imports.Import;
import pl.zdroj.register.imports.InputSource;
import pl.zdroj.tariffs.model.Delivery;

/** Works through the outbox. It can take hours, so it keeps nobody from the data meanwhile. */
public record Sending(
        Sql sql,
        DatabaseSession session,
        WriteLock lock,
        Books books,
        OutputFolder outputFolder,
        CollectivePayments collectivePayments,
        DebtService debtService,
        OutboxService outboxService,
        Supplier<Dispatch.Request> dispatchRequest,
        Supplier<InputSource> inputSource,
        Path output) {
    /** Long enough for whoever asked for the database to get it and do something. */
    private static final Duration LENDING_PAUSE = Duration.ofSeconds(5);

    private static final Duration LONGEST_LENDING = Duration.ofHours(12);

    /**
     * @param sent whether anything could go, which it cannot in a dry run or a rehearsal
     * @param unconfigured how many wait in each channel that the job does not set up
     * @param troubled how many wait for a person's decision
     */
    public record Result(
            boolean sent, SendLog log, Map<Delivery, Long> unconfigured, long troubled, Optional<Text> ksefDeadline) {}

    /** Somebody is waiting for the embedded database, which only one process can have open. */
    private static final class DatabaseWanted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Whether nothing may be sent, since the job or the data is a rehearsal's. */
    public boolean isRehearsal() throws IOException {
        return dispatch(sql).isRehearsal();
    }

    /** How many documents a send would take up, by channel. */
    public ChangeResult outlook() throws IOException {
        List<Outbox.Count> counts = outboxService.summary().counts();

        Dispatch dispatch = dispatch(sql);
        List<Text> effects = new ArrayList<>();
        List<Text> warnings = new ArrayList<>();
        for (Outbox.Count count :
                counts.stream().filter(open -> !open.state().needsDecision()).toList()) {
            if (dispatch.isConfigured(count.channel())) {
                effects.add(Text.of(
                        "effect.send",
                        count.channel().label(),
                        count.items(),
                        count.state().label()));
            } else if (count.state() == OutboxEntry.State.WAITING) {
                warnings.add(Text.of("send.unconfigured." + count.channel().code(), count.items()));
            }
        }
        int identifiers = collectivePayments.awaited(sql).size();
        if (identifiers > 0) {
            effects.add(Text.of("identifier.awaited", identifiers));
        }
        if (dispatch.isRehearsal() || effects.isEmpty()) {
            throw new Refusal(ListUtils.union(
                    List.of(Text.of(dispatch.isRehearsal() ? "send.rehearsal" : "send.nothing")), warnings));
        }
        return ChangeResult.of(effects).warning(warnings);
    }

    /** Tells of each document that would go. */
    @SuppressWarnings("try")
    public Result preview(Progress progress) throws IOException {
        SendLog log = new SendLog(progress::note);
        try (Closeable turn = lock.sending(OutboxService.PATIENCE)) {

            warn(sql, progress);
            dispatch(sql).preview(log);
            return result(false, sql, log);
        }
    }

    /**
     * @param by who asks, if it is to be logged
     * @param patience how long to wait for another send to end
     * @param progress told of each document that needs a word, and may stop the sending by throwing
     */
    @SuppressWarnings("try")
    public Result send(@Nullable ChangeAuthor by, Duration patience, Progress progress) throws IOException {
        if (isRehearsal()) {
            throw Refusal.of("send.rehearsal");
        }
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
        debtService.cancelWithdrawnNotes(log.withdrawnFrom(), progress::note);
        collectivePayments.resolve(progress::note);
        return result(true, sql, log);
    }

    private Closeable begin(@Nullable ChangeAuthor by, Progress progress) throws IOException {
        return lock.change(database -> {
            Sql sql = database.sql();
            outputFolder.requireKnown();
            warn(sql, progress);
            Optional.ofNullable(by).ifPresent(hand -> new AuditLog(sql).add(hand, "send", ""));
            return outputFolder.lockForSending();
        });
    }

    /** Returns whether it came to the end. */
    private boolean sendUntilWanted(SendLog log, Progress progress) throws IOException {
        IssuedSoFar before = IssuedSoFar.of(sql);
        boolean failed = true;
        try {
            lock.beside(database -> {
                dispatch(database.sql()).sendWaiting(log);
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
                progress.note(Text.of("recovery.unwritten", output, Causes.of(e)));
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

    private void warn(Sql sql, Progress progress) {
        outboxService.certificateEnd().map(CertificateEnd::message).ifPresent(progress::note);
        if (Import.hasUnreadAccounts(sql, inputSource.get())) {
            progress.note(Text.of("send.unread_accounts"));
        }
    }

    private Result result(boolean sent, Sql sql, SendLog log) {
        Outbox outbox = new Outbox(sql);
        Dispatch dispatch = dispatch(sql);
        Map<Delivery, Long> unconfigured = new EnumMap<>(Delivery.class);
        Stream.of(Delivery.values())
                .filter(channel -> !dispatch.isConfigured(channel))
                .forEach(channel -> unconfigured.put(channel, outbox.count(channel, OutboxEntry.State.WAITING)));
        unconfigured.values().removeIf(waiting -> waiting == 0);
        return new Result(sent, log, unconfigured, outbox.troubled(), outboxService.ksefDeadline(sql));
    }

    private Dispatch dispatch(Sql sql) {
        return new Dispatch(sql, dispatchRequest.get());
    }

    /** For the console's background work, which has only its notes to tell by. */
    public void sendInBackground(@Nullable ChangeAuthor by, Duration patience, Progress task) throws IOException {
        if (isRehearsal()) {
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
