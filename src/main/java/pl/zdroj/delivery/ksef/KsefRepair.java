package pl.zdroj.delivery.ksef;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import pl.zdroj.delivery.einvoice.EInvoice;
import pl.zdroj.delivery.einvoice.EInvoices;
import pl.zdroj.delivery.einvoice.Fa3;
import pl.zdroj.delivery.files.DocumentFiles;
import pl.zdroj.delivery.ksef.client.KsefFailure;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;

/** Readies a document that was rejected for another try at KSeF. */
public record KsefRepair(
        Documents documents, EInvoices eInvoices, OfflineDocuments offlineDocuments, DocumentFiles documentFiles) {
    /** KSeF's codes for a fault in the file itself. */
    private static final Set<Integer> FILE_FAULTS = Set.of(430, 450);

    /** The content cannot change, but a newer program may write it better. Offline, that is a technical correction. */
    public void rebuild(OutboxEntry item, Instant now) throws IOException {
        Document document = documents.byNumber(item.number()).orElseThrow();
        EInvoice rejected =
                requireNonNull(eInvoices.current(List.of(item.number())).get(item.number()));
        boolean atKsef = FILE_FAULTS.contains(item.code());
        if (KsefFailure.needsNoRepair(item.code())) {
            // Sent as an ordinary file it is a duplicate, and KSeF then names the original.
            eInvoices.add(List.of(rejected.followedBy(rejected.bytes(), null)));
        } else if (atKsef || item.code() == 0) {
            boolean wasOffline =
                    atKsef && !offlineDocuments.rejectedAmong(List.of(item)).isEmpty();
            byte[] xml = Fa3.of(documents.whole(document), now);
            eInvoices.add(List.of(rejected.followedBy(
                    xml, rejected.repairs() == null && wasOffline ? rejected.hash() : rejected.repairs())));
        }
        // Before the commit, so that giving the command again after a crash also finishes the files.
        documentFiles.rewrite(List.of(document));
    }
}
