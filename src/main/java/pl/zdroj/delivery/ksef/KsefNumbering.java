package pl.zdroj.delivery.ksef;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pl.zdroj.delivery.channels.Queueing;
import pl.zdroj.delivery.channels.SendLog;
import pl.zdroj.delivery.einvoice.EInvoice;
import pl.zdroj.delivery.einvoice.EInvoices;
import pl.zdroj.delivery.einvoice.Fa3;
import pl.zdroj.delivery.files.DocumentFiles;
import pl.zdroj.delivery.ksef.client.Announcements;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentView;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.KsefStamps;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.tariffs.model.Delivery;

/** What follows when documents get their KSeF numbers, whether from a session of ours or from an imported UPO. */
public record KsefNumbering(
        Sql sql,
        Outbox outbox,
        Queueing queueing,
        Documents documents,
        KsefStamps stamps,
        EInvoices eInvoices,
        DocumentFiles documentFiles) {
    /**
     * @param arrived the day on which KSeF got the file, which decides whether it was in time
     * @param numbered the day on which the buyer counts as having received it
     */
    record Accepted(KsefStamp stamp, LocalDate arrived, LocalDate numbered) {}

    /** Stores the numbers. An item that came after its deadline keeps a remark on that. */
    void accept(List<Accepted> accepted, Announcements announced, SendLog log) {
        Map<String, Accepted> byNumber =
                accepted.stream().collect(toMap(one -> one.stamp().number(), one -> one));
        List<OutboxEntry> sent = outbox.of(byNumber.keySet()).stream()
                .filter(item -> item.channel() == Delivery.KSEF)
                .map(item -> sent(item, requireNonNull(byNumber.get(item.number())), announced.deadline(item.issued())))
                .toList();
        sql.inTransaction(() -> {
            stamps.add(accepted.stream().map(Accepted::stamp).toList());
            outbox.update(sent);
        });
        sent.forEach(log::sent);
        sent.stream()
                .filter(item -> !item.message().equals(OutboxEntry.NO_MESSAGE))
                .forEach(log::lateForKsef);
    }

    private static OutboxEntry sent(OutboxEntry item, Accepted accepted, LocalDate deadline) {
        return item.sentOn(
                accepted.numbered(),
                accepted.arrived().isAfter(deadline)
                        ? Text.of("ksef.late", accepted.arrived(), deadline)
                        : OutboxEntry.NO_MESSAGE);
    }

    /** Brings files and waiting items into line with the stored numbers. It is safe to repeat after a crash. */
    public void settle() throws IOException {
        queueing.catchUp();
        revisitOriginalsOfBlocked();
        for (List<String> page = stamps.unshown(); !page.isEmpty(); page = stamps.unshown()) {
            List<String> numbers = page;
            List<Document> numbered = documents.byNumbers(numbers);
            List<Document> corrections = nameOriginalsIn(documents.correctionsOf(numbered));
            documentFiles.rewrite(
                    Stream.concat(numbered.stream(), corrections.stream()).toList());
            List<OutboxEntry> released = Stream.concat(
                            outbox.of(numbers).stream(),
                            outbox.of(numbers(corrections)).stream().filter(item -> item.channel() == Delivery.KSEF))
                    .filter(item -> item.state() == OutboxEntry.State.BLOCKED)
                    .map(item -> item.in(OutboxEntry.State.WAITING, OutboxEntry.NO_MESSAGE))
                    .toList();
            sql.inTransaction(() -> {
                outbox.update(released);
                stamps.markShown(numbers);
            });
        }
        withdrawCancelled();
    }

    /** A run beside the last send may have written a correction just as its invoice got its number. */
    private void revisitOriginalsOfBlocked() {
        for (List<OutboxEntry> page : outbox.pages(Delivery.KSEF, OutboxEntry.State.BLOCKED, Sql.PAGE)) {
            List<String> originals = documents
                    .byNumbers(page.stream().map(OutboxEntry::number).toList())
                    .stream()
                    .map(Document::correctedNumber)
                    .toList();
            sql.inTransaction(() -> stamps.markUnshown(stamps.of(originals).keySet()));
        }
    }

    /** A correction written before its invoice had a number gets a new version that names it. Returns those that wait. */
    private List<Document> nameOriginalsIn(List<Document> corrections) {

        Map<String, EInvoice> current = eInvoices.current(numbers(corrections));
        List<Document> waiting = new ArrayList<>();
        for (DocumentView issued : documents.whole(corrections)) {
            EInvoice draft = current.get(issued.document().number().text());
            if (draft != null && issued.isProvisional()) {
                waiting.add(issued.document());
                if (!draft.xml()
                        .contains(requireNonNull(issued.correctedStamp()).ksefNumber())) {
                    eInvoices.add(List.of(draft.followedBy(Fa3.of(issued), null)));
                }
            }
        }
        return waiting;
    }

    /** An invoice that KSeF rejected and we then cancelled can never get a number, and neither can its corrections. */
    private void withdrawCancelled() {
        for (List<OutboxEntry> page : outbox.pages(Delivery.KSEF, OutboxEntry.State.REJECTED, Sql.PAGE)) {
            List<Document> corrections = documents.correctionsOf(
                    documents.byNumbers(page.stream().map(OutboxEntry::number).toList()));
            Set<String> cancelled = documents.whole(corrections).stream()
                    .filter(correction -> correction.change().after().state() == BilledPeriod.State.CANCELLED)
                    .map(correction -> correction.document().correctedNumber())
                    .collect(toSet());
            List<String> withdrawn = corrections.stream()
                    .filter(correction -> cancelled.contains(correction.correctedNumber()))
                    .flatMap(correction -> Stream.of(correction.number().text(), correction.correctedNumber()))
                    .toList();
            outbox.update(outbox.of(withdrawn).stream()
                    .map(item -> item.in(OutboxEntry.State.WITHDRAWN, item.message()))
                    .toList());
        }
    }

    private static List<String> numbers(List<Document> documents) {
        return documents.stream().map(document -> document.number().text()).toList();
    }
}
