package pl.zdroj.reports.customer;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.apache.commons.collections4.IterableUtils;
import pl.zdroj.invoicing.documents.Cancellation;
import pl.zdroj.invoicing.documents.Cancellations;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.receivables.dunning.Letters;

/** What has been issued, and by which run. */
public record IssuedLists(Sql sql, Documents documentStore, Letters letters, Cancellations cancellations) {
    private static final int PAGE = 100;

    public Rows<IssuedLine> ofRun(long run) {
        return sql.rows(() -> linesOfRun(run));
    }

    public Iterable<IssuedLine> linesOfRun(long run) {
        return IterableUtils.chainedIterable(
                Pages.mapped(Pages.flat(documentStore.in(documentStore.ofRun(run))), IssuedLine::of),
                Pages.mapped(letters.ofRun(run), IssuedLine::of));
    }

    public long documentCount() {
        return documentStore.lastId();
    }

    /** Invoices, corrections and notes, the newest first. */
    public Rows<IssuedLine> documents() {
        return sql.rows(() ->
                Pages.mapped(Pages.rows(documentStore.lastId() + 1, this::pageBefore, Document::id), IssuedLine::of));
    }

    private List<Document> pageBefore(long id) {
        Documents.Range range = new Documents.Range(Math.max(0, id - 1 - PAGE), id - 1);
        return Lists.reverse(IterableUtils.toList(Pages.flat(documentStore.in(range))));
    }

    public Optional<Cancellation> cancellationOf(String number) {
        return cancellations.of(number);
    }
}
