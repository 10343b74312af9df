package pl.zdroj.delivery.channels;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import pl.zdroj.delivery.outbox.Envelope;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.history.Runs;
import pl.zdroj.tariffs.model.Delivery;

/** Puts documents into the paper and e-mail queues. It is done when they are to be sent, which keeps it out of the run. */
public record Queueing(Sql sql, Outbox outbox, Documents documents, Runs runs, StoredCounter queued) {
    public static final String QUEUED = "queued documents";

    public void catchUp() {

        for (List<Document> page : documents.in(new Documents.Range(queued.get(), lastOfFinishedRuns()))) {
            Map<String, KsefStamp> stamps = documents.stamps(page);
            List<OutboxEntry> items = page.stream()
                    .filter(document -> !ksefBringsIt(document))
                    .map(document -> {
                        Envelope envelope = Envelope.of(document);
                        return envelope.queuedFor(
                                envelope.channelBesideKsef(),
                                document.details().ksef() && !stamps.containsKey(envelope.number()));
                    })
                    .toList();
            // Recovered books may be ahead of their marker.
            Set<List<Object>> there = outbox
                    .of(items.stream().map(OutboxEntry::number).toList())
                    .stream()
                    .map(Queueing::key)
                    .collect(toSet());
            sql.inTransaction(() -> {
                outbox.add(items.stream()
                        .filter(item -> !there.contains(key(item)))
                        .toList());
                queued.set(page.get(page.size() - 1).id());
            });
        }
    }

    private static List<Object> key(OutboxEntry item) {
        return List.of(item.number(), item.channel());
    }

    private long lastOfFinishedRuns() {
        return documents.lastId()
                - runs.unfinished()
                        .map(run -> documents.ofRun(run.id()).count())
                        .orElse(0L);
    }

    public boolean isBehind() {
        return queued.get() < lastOfFinishedRuns();
    }

    /** A consumer, or a buyer with no NIP, cannot be expected to look in KSeF (art. 106gb of the VAT act). */
    private static boolean ksefBringsIt(Document document) {
        return document.delivery() == Delivery.KSEF
                && document.details().buyer().nip() != null
                && document.details().business();
    }

    void moveToPaper(OutboxEntry email, Envelope envelope, Text why) {
        sql.inTransaction(() -> {
            outbox.update(email.in(OutboxEntry.State.MOVED, why));
            put(envelope.queuedFor(Delivery.PAPER, email.state() == OutboxEntry.State.BLOCKED));
        });
    }

    /** Whether or not the document has been in that channel before. */
    void put(OutboxEntry item) {
        if (outbox.of(item.number(), item.channel()).isPresent()) {
            outbox.update(item);
        } else {
            outbox.add(List.of(item));
        }
    }
}
