package pl.zdroj.delivery.channels;

import java.util.function.Supplier;
import pl.zdroj.delivery.outbox.Envelope;
import pl.zdroj.invoicing.documents.FileLayout;
import pl.zdroj.invoicing.documents.Seller;
import pl.zdroj.invoicing.pdf.TransferTitle;

/** What goes out: a document or a letter, with its pages. */
public record OutgoingDocument(
        Envelope envelope, Seller seller, TransferTitle title, boolean splitPayment, Supplier<byte[]> pdf) {

    public String fileName() {
        return FileLayout.safe(envelope.number()) + ".pdf";
    }
}
