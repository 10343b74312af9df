package pl.zdroj.reports.exports;

import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Content;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.KsefStamp;

/** A document as registers show it: what was issued, without the working of its bills. */
record StoredDocument(
        Document document, Content content, @Nullable KsefStamp stamp) {

    /** Empty if it has none. */
    String ksefNumber() {
        return stamp == null ? "" : stamp.ksefNumber();
    }
}
