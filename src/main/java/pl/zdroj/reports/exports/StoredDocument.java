package pl.zdroj.reports.exports;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Content;
import pl.zdroj.invoicing.documents.ContentTables;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.platform.db.Sql;

/** A document as registers show it: what was issued, without the working of its bills. */
record StoredDocument(
        Document document, Content content, @Nullable KsefStamp stamp) {
    static List<StoredDocument> of(Sql sql, List<Document> page) {
        List<Content> contents = new ContentTables(sql).of(page);
        Map<String, KsefStamp> stamps = new Documents(sql).stamps(page);
        return IntStream.range(0, page.size())
                .mapToObj(i -> new StoredDocument(
                        page.get(i),
                        contents.get(i),
                        stamps.get(page.get(i).number().text())))
                .toList();
    }

    /** Empty if it has none. */
    String ksefNumber() {
        return stamp == null ? "" : stamp.ksefNumber();
    }
}
