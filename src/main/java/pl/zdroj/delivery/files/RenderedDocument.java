package pl.zdroj.delivery.files;

import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.einvoice.EInvoice;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentView;
import pl.zdroj.invoicing.pdf.InvoicePdf;

/**
 * A document's files, not yet written.
 *
 * @param xml if it goes through KSeF
 * @param awaitsOriginal whether it corrects an invoice that has yet to get its KSeF number
 */
@SuppressWarnings("ArrayRecordComponent")
public record RenderedDocument(
        Document document, byte[] pdf, @Nullable EInvoice xml, boolean awaitsOriginal) {
    public static RenderedDocument of(DocumentView issued) {
        return new RenderedDocument(
                issued.document(),
                InvoicePdf.render(issued),
                issued.document().details().ksef() ? EInvoice.first(issued) : null,
                issued.awaitsOriginal());
    }
}
