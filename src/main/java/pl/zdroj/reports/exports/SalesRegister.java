package pl.zdroj.reports.exports;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.collections4.IterableUtils;
import pl.zdroj.invoicing.documents.Content;
import pl.zdroj.invoicing.documents.ContentTables;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentView;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.Part;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.values.DayRange;

/** Reads issued documents with their lines, or with their bills. */
public record SalesRegister(Documents documents, ContentTables contentTables) {
    Iterable<List<Document>> issuedIn(DayRange days) {
        return documents.in(documents.issuedIn(days));
    }

    List<StoredDocument> pageWithContents(List<Document> page) {
        List<Content> contents = contentTables.of(page);
        Map<String, KsefStamp> stamps = documents.stamps(page);
        return IntStream.range(0, page.size())
                .mapToObj(i -> new StoredDocument(
                        page.get(i),
                        contents.get(i),
                        stamps.get(page.get(i).number().text())))
                .toList();
    }

    Iterable<StoredDocument> withContents(Iterable<List<Document>> pages) {
        return Pages.flat(Pages.mapped(pages, this::pageWithContents));
    }

    Iterable<Part> parts(Iterable<List<Document>> pages, Predicate<Part> wanted) {
        Iterable<DocumentView> whole = Pages.flat(Pages.mapped(pages, documents::whole));
        return IterableUtils.filteredIterable(Pages.flat(Pages.mapped(whole, DocumentView::parts)), wanted::test);
    }
}
