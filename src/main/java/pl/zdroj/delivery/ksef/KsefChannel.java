package pl.zdroj.delivery.ksef;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.channels.SendLog;
import pl.zdroj.delivery.channels.SendSettings;
import pl.zdroj.delivery.einvoice.EInvoice;
import pl.zdroj.delivery.einvoice.EInvoices;
import pl.zdroj.delivery.einvoice.Fa3;
import pl.zdroj.delivery.einvoice.Preflight;
import pl.zdroj.delivery.ksef.client.Batch;
import pl.zdroj.delivery.ksef.client.KsefClient;
import pl.zdroj.delivery.ksef.client.KsefFailure;
import pl.zdroj.delivery.ksef.client.KsefSettings;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.xml.SchemaFolder;
import pl.zdroj.tariffs.model.Delivery;

/** Sends what waits for KSeF, in sessions. */
public final class KsefChannel {
    private static final int SESSIONS_FOR_A_REPAIR = 3;

    private final Sql sql;
    private final SendSettings settings;
    private final KsefSettings ksef;
    private final SendLog log;
    private final Outbox outbox;
    private final KsefSessions sessions;
    private final EInvoices eInvoices;
    private final KsefNumbering numbering;
    private final KsefClient client;
    private final @Nullable SchemaFolder schema;

    private Batch batch;
    private final List<OutboxEntry> batched = new ArrayList<>();
    private boolean openedAny;
    private @Nullable Text putOff;

    public KsefChannel(
            Sql sql,
            Outbox outbox,
            KsefSessions sessions,
            EInvoices eInvoices,
            KsefNumbering numbering,
            SendSettings settings,
            SendLog log) {
        this.sql = sql;
        this.settings = settings;
        this.ksef = settings.ksef();
        this.log = log;
        this.outbox = outbox;
        this.sessions = sessions;
        this.eInvoices = eInvoices;
        this.numbering = numbering;
        this.client = new KsefClient(ksef, settings.nip(), settings.environment(), settings.clock());
        this.schema = ksef.schema() == null ? null : new SchemaFolder(ksef.schema(), Fa3.NAMESPACE);
        this.batch = new Batch(ksef);
        sessions.requireOnly(ksef.api());
    }

    /** Each round may release corrections for the next. What KSeF hands back unjudged waits for another command. */
    public void send() throws IOException {
        KsefResults results = new KsefResults(sql, outbox, sessions, eInvoices, numbering, client, settings, log);

        try {
            results.await();
            do {
                numbering.settle();
                round();
            } while (openedAny && results.await() && putOff == null);
        } catch (KsefFailure failure) {
            log.fail(Delivery.KSEF, failure.reason());
        }
        numbering.settle();
        if (log.failure().isEmpty()) {
            results.unfinished()
                    .or(() -> Optional.ofNullable(putOff))
                    .ifPresent(reason -> log.fail(Delivery.KSEF, reason));
        }
    }

    private void round() throws IOException {
        openedAny = false;
        for (List<OutboxEntry> page : outbox.pages(Delivery.KSEF, OutboxEntry.State.WAITING, Sql.PAGE)) {
            Map<String, EInvoice> files =
                    eInvoices.current(page.stream().map(OutboxEntry::number).toList());
            for (OutboxEntry item : page) {
                take(item, requireNonNull(files.get(item.number())));
            }
        }
        flush();
    }

    private void take(OutboxEntry item, EInvoice file) throws IOException {
        List<Text> problems = Preflight.problems(file.bytes(), settings.today(), schema);
        if (!problems.isEmpty()) {
            Text why = Text.of("ksef.not_sent", Text.join(" ", problems), Text.of("ksef.remedy"));
            outbox.update(item.rejectedOn(settings.today(), 0, why));
            log.note(item, why);
        } else if (file.repairs() != null) {
            repair(item, file.bytes(), file.repairs());
        } else {
            if ((!batched.isEmpty() && isOffline(batched.get(0)) != isOffline(item)) || !batch.add(file.bytes())) {
                flush();
                batch.add(file.bytes());
            }
            batched.add(item);
        }
    }

    private boolean isOffline(OutboxEntry item) {
        return item.issued().isBefore(settings.today());
    }

    /** KSeF begins on a batch only when it is closed. */
    private void flush() throws IOException {
        if (!batched.isEmpty()) {
            KsefClient.Opened opened = client.open(batch, isOffline(batched.get(0)));
            begin(KsefClient.SessionType.BATCH, KsefSessions.State.FILLING, opened.reference(), batched);
            opened.upload().run();
            sessions.mark(opened.reference(), KsefSessions.State.HANDED);
            KsefResults.tryToClose(client, KsefClient.SessionType.BATCH, opened.reference());
        }
        batched.clear();
        batch = new Batch(ksef);
    }

    /** KSeF begins on an interactive invoice as it arrives. If the session will not take it, KSeF advises a new one. */
    private void repair(OutboxEntry item, byte[] xml, String rejectedHash) {
        boolean again = true;
        for (int tries = 1; again; tries++) {
            KsefClient.Opened opened = client.openRepair(xml, rejectedHash);
            begin(KsefClient.SessionType.ONLINE, KsefSessions.State.HANDED, opened.reference(), List.of(item));
            again = false;
            try {
                opened.upload().run();
            } catch (KsefFailure failure) {
                if (failure.needsNewSession()) {
                    abandon(opened.reference(), item.deferredOn(settings.today(), failure.reason()));
                    again = tries < SESSIONS_FOR_A_REPAIR;
                    putOff = again ? putOff : Text.of("place.file", item.number(), failure.reason());
                } else if (failure.isAboutTheRequest()) {
                    refuseRepair(item, opened.reference(), failure);
                } else {
                    throw failure;
                }
            }
            KsefResults.tryToClose(client, KsefClient.SessionType.ONLINE, opened.reference());
        }
    }

    private void begin(KsefClient.SessionType kind, KsefSessions.State state, String session, List<OutboxEntry> items) {
        sql.inTransaction(() -> {
            sessions.add(new KsefSessions.Stored(session, kind, state, settings.today()), ksef.api());
            outbox.update(items.stream().map(item -> item.sendingIn(session)).toList());
        });
        openedAny = true;
    }

    /** For a session that certainly took nothing. */
    private void abandon(String session, OutboxEntry item) {
        sql.inTransaction(() -> {
            outbox.update(item);
            sessions.mark(session, KsefSessions.State.DONE);
        });
    }

    /** It would be refused again on every try, and so keep all that comes after it from going. */
    private void refuseRepair(OutboxEntry item, String session, KsefFailure failure) {
        Text why = Text.of(
                KsefFailure.needsNoRepair(failure.code()) ? "ksef.needs_no_repair" : "ksef.repair_refused",
                failure.reason());
        abandon(session, item.sendingIn(session).rejectedOn(settings.today(), failure.code(), why));
        log.note(item, why);
    }
}
