package pl.zdroj.delivery.ksef;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pl.zdroj.delivery.channels.SendLog;
import pl.zdroj.delivery.channels.SendSettings;
import pl.zdroj.delivery.einvoice.EInvoice;
import pl.zdroj.delivery.einvoice.EInvoices;
import pl.zdroj.delivery.ksef.client.KsefClient;
import pl.zdroj.delivery.ksef.client.KsefFailure;
import pl.zdroj.delivery.ksef.client.Status;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.text.Pause;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.KsefNumber;
import pl.zdroj.tariffs.model.Delivery;

/** Asks KSeF what became of our sessions, and records it. */
final class KsefResults {
    private static final Logger LOG = LoggerFactory.getLogger(KsefResults.class);
    private static final int STILL_OPEN = 100;
    private static final int DUPLICATE = 440;
    /** The codes of an invoice that was not judged on its own merits. */
    private static final Set<Integer> SESSION_FAULTS = Set.of(405, 435);
    /** From here on the fault is KSeF's own. */
    private static final int FIRST_SYSTEM_FAULT = 500;
    /** Keeps within the 120 status requests that KSeF allows a minute and the 1,200 an hour. */
    private static final Duration INTERVAL_FOR_EACH_SESSION = Duration.ofSeconds(4);

    private final Sql sql;
    private final Outbox outbox;
    private final KsefSessions sessions;
    private final EInvoices eInvoices;
    private final KsefNumbering numbering;
    private final KsefClient client;
    private final SendSettings settings;
    private final SendLog log;
    private final Duplicates duplicates;
    private @Nullable Text handedBack;

    KsefResults(
            Sql sql,
            Outbox outbox,
            KsefSessions sessions,
            EInvoices eInvoices,
            KsefNumbering numbering,
            KsefClient client,
            SendSettings settings,
            SendLog log) {
        this.sql = sql;
        this.outbox = outbox;
        this.sessions = sessions;
        this.eInvoices = eInvoices;
        this.numbering = numbering;
        this.client = client;
        this.settings = settings;
        this.log = log;
        this.duplicates = new Duplicates(client);
    }

    /** Returns whether every session is settled and none handed a document back. */
    boolean await() {
        handedBack = null;
        boolean settled = Pause.until(
                () -> {
                    log.safePoint();
                    sessions.unsettled().forEach(this::ask);
                    return sessions.unsettled().isEmpty();
                },
                settings.ksef().patience(),
                INTERVAL_FOR_EACH_SESSION.multipliedBy(
                        Math.max(1, sessions.unsettled().size())));
        return settled && handedBack == null;
    }

    /** Why another command is needed, if one is. */
    Optional<Text> unfinished() {
        return sessions.unsettled().stream()
                .findFirst()
                .map(session -> Text.of("ksef.still_working", session.reference()))
                .or(() -> Optional.ofNullable(handedBack)
                        .filter(reason -> outbox.count(Delivery.KSEF, OutboxEntry.State.WAITING) > 0));
    }

    /** A close that fails may have worked all the same. The session's status tells. */
    static void tryToClose(KsefClient client, KsefClient.SessionType kind, String reference) {
        try {
            client.close(kind, reference);
        } catch (KsefFailure failure) {
            LOG.warn("Closing session {} failed: {}", reference, failure.getMessage());
        }
    }

    private void ask(KsefSessions.Stored stored) {
        if (stored.state() == KsefSessions.State.FILLING) {
            finish(stored, Text.of("ksef.upload_broke"));
            return;
        }
        try {
            KsefClient.Session session = client.session(stored.reference());
            if (session.status().code() == STILL_OPEN) {
                tryToClose(client, stored.kind(), stored.reference());
            } else if (!session.status().isPending() && record(stored, session)) {
                finish(
                        stored,
                        Text.of(
                                "ksef.session_failed",
                                session.status().code(),
                                session.status().words()));
            }
        } catch (KsefFailure failure) {
            if (!failure.isUnknownSession()) {
                throw failure;
            }
            // KSeF has been known to deny a session for a moment after opening it.
            if (Days.between(stored.opened(), settings.today()) > 1) {
                finish(stored, failure.reason());
            }
        }
    }

    /** Returns whether there is nothing more to learn. The list is read whatever the session's own status says. */
    private boolean record(KsefSessions.Stored stored, KsefClient.Session session) {
        List<OutboxEntry> open = itemsOf(stored);
        Map<String, KsefClient.Verdict> verdicts = open.isEmpty()
                ? Map.of()
                : client.verdicts(stored.reference()).stream()
                        .collect(toMap(
                                KsefClient.Verdict::hash,
                                verdict -> verdict,
                                (one, other) -> one.status().isSuccess() ? one : other));
        ListUtils.partition(open, Sql.PAGE).forEach(page -> record(page, verdicts, stored.opened()));
        if (session.status().isSuccess()
                && verdicts.values().stream()
                        .anyMatch(verdict -> verdict.status().isPending())) {
            return false;
        }
        saveReceipts(stored.reference(), session.receipts());
        return !session.status().isSuccess()
                || !session.receipts().isEmpty()
                || stored.opened().isBefore(settings.today());
    }

    private void record(List<OutboxEntry> items, Map<String, KsefClient.Verdict> verdicts, LocalDate opened) {
        Map<String, EInvoice> files =
                eInvoices.current(items.stream().map(OutboxEntry::number).toList());
        List<KsefNumbering.Accepted> accepted = new ArrayList<>();
        try {
            for (OutboxEntry item : items) {
                KsefClient.Verdict verdict =
                        verdicts.get(requireNonNull(files.get(item.number())).hash());
                if (verdict != null && !verdict.status().isPending()) {
                    acceptedHash(item, verdict).ifPresent(hash -> accepted.add(accepted(item, verdict, hash, opened)));
                }
            }
        } finally {
            numbering.accept(accepted, settings.ksef().announced(), log);
        }
    }

    /** A duplicate's original came in another session, on the day that its number tells. */
    private KsefNumbering.Accepted accepted(
            OutboxEntry item, KsefClient.Verdict verdict, String hash, LocalDate opened) {
        KsefStamp stamp = KsefStamp.of(
                item.number(),
                item.issued(),
                verdict.ksefNumber(),
                hash,
                settings.ksef().site());
        return new KsefNumbering.Accepted(
                stamp, verdict.status().isSuccess() ? opened : stamp.arrived().orElse(opened), settings.today());
    }

    /** The hash of our file that KSeF holds. With none, the item has been turned down. */
    private Optional<String> acceptedHash(OutboxEntry item, KsefClient.Verdict verdict) {
        if (verdict.status().isSuccess() && !KsefNumber.isSound(verdict.ksefNumber())) {
            throw new KsefFailure(Text.of("ksef.odd_reply", "ksefNumber"));
        } else if (verdict.status().isSuccess()) {
            return Optional.of(verdict.hash());
        } else if (verdict.status().code() == DUPLICATE) {
            return ownOriginal(item, verdict);
        }
        turnDown(item, verdict.status());
        return Optional.empty();
    }

    /** A duplicate's number is ours only if what KSeF holds under it is, byte for byte, a file of ours. */
    private Optional<String> ownOriginal(OutboxEntry item, KsefClient.Verdict duplicate) {
        if (!KsefNumber.isSound(duplicate.ksefNumber())) {
            reject(
                    item,
                    DUPLICATE,
                    Text.of("ksef.maybe_ours", "?", duplicate.status().words()));
            return Optional.empty();
        }
        try {
            String hash = duplicates.hashOfOriginal(duplicate);
            if (eInvoices.versions(List.of(item.number())).stream()
                    .anyMatch(ours -> ours.hash().equals(hash))) {
                return Optional.of(hash);
            }
            reject(item, DUPLICATE, Text.of("ksef.clash", duplicate.ksefNumber()));
        } catch (KsefFailure failure) {
            if (failure.isFinal()) {
                reject(item, DUPLICATE, Text.of("ksef.maybe_ours", duplicate.ksefNumber(), failure.reason()));
            } else if (failure.isAboutTheRequest()) {
                handBack(List.of(item), failure.reason());
            } else {
                throw failure;
            }
        }
        return Optional.empty();
    }

    private void turnDown(OutboxEntry item, Status status) {
        if (SESSION_FAULTS.contains(status.code()) || status.code() >= FIRST_SYSTEM_FAULT) {
            handBack(List.of(item), Text.of("ksef.session_failed", status.code(), status.words()));
        } else {
            reject(
                    item,
                    status.code(),
                    Text.of("ksef.rejected", status.code(), status.words(), Text.of("ksef.remedy")));
        }
    }

    private void reject(OutboxEntry item, int code, Text why) {
        outbox.update(item.rejectedOn(settings.today(), code, why));
        log.note(item, why);
    }

    private void saveReceipts(String session, List<String> pages) {
        try {
            WholeFiles files = new WholeFiles(settings.output());
            for (int page = 0; page < pages.size(); page++) {
                files.add("upo/" + session + "_" + (page + 1) + ".xml", client.receipt(session, pages.get(page)));
            }
            files.commit();
            files.sweep();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whatever the session did not judge goes back into the queue. */
    private void finish(KsefSessions.Stored stored, Text reason) {
        sql.inTransaction(() -> {
            handBack(itemsOf(stored), reason);
            sessions.mark(stored.reference(), KsefSessions.State.DONE);
        });
    }

    private void handBack(List<OutboxEntry> items, Text reason) {
        outbox.update(items.stream()
                .map(item -> item.deferredOn(settings.today(), reason))
                .toList());
        handedBack = items.isEmpty() ? handedBack : reason;
    }

    private List<OutboxEntry> itemsOf(KsefSessions.Stored session) {
        return Streams.stream(outbox.all(Delivery.KSEF, OutboxEntry.State.SENDING))
                .filter(item -> session.reference().equals(item.batch()))
                .toList();
    }
}
