package pl.zdroj.invoicing.posting;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Chain;
import pl.zdroj.invoicing.documents.Content;
import pl.zdroj.invoicing.documents.ContentTables;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.MonthIndex;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.Money;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.register.history.Run;

/** Where documents are entered, each as the next link of the {@link Chain}. Rows are only ever added. */
public record DocumentRegister(Sql sql, Documents stored, ContentTables contentTables, MonthIndex monthIndex) {
    record Fresh(Document document, List<BilledPeriods.Added> bills, Content content) {}

    void add(Run run, List<Fresh> fresh) {
        if (fresh.isEmpty()) {
            return;
        }
        List<Document> documents = fresh.stream().map(Fresh::document).toList();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        List<ContentTables.Rows> contents = new ArrayList<>();
        String chain = stored.chainAt(documents.get(0).id() - 1);
        for (Fresh next : fresh) {
            Document document = next.document();
            String details = Json.write(document.details());
            ContentTables.Rows content = ContentTables.Rows.of(
                    document.id(),
                    document.namesItsBill()
                            ? List.of()
                            : next.bills().stream()
                                    .map(BilledPeriods.Added::key)
                                    .toList(),
                    next.content());
            contents.add(content);
            chain = Chain.next(
                    chain,
                    document,
                    details,
                    Chain.content(
                            next.bills().stream()
                                    .map(BilledPeriods.Added::sha256)
                                    .toList(),
                            content),
                    run.documentSettings());
            rows.add(Sql.values(
                    document.id(),
                    run.id(),
                    document.number().series(),
                    document.number().serial(),
                    document.number().text(),
                    document.type(),
                    document.issued(),
                    document.due(),
                    document.revision().filed(),
                    document.account(),
                    document.revision().start(),
                    document.namesItsBill() ? document.revision().revision() : null,
                    document.net(),
                    document.vat(),
                    document.file(),
                    details,
                    chain));
        }

        sql.each(
                rows,
                "insert into document (id, run, series, serial, number, type, issued, due, filed, account, period_start, revision, net, vat, file, details, chain)"
                        + " values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                row -> row);
        contentTables.add(contents);
        index(run, documents);
    }

    private void index(Run run, List<Document> documents) {
        // A correction of the previous system's invoice may be the only thing filed under its month.
        monthIndex.open(
                documents.stream().map(document -> document.revision().start()).toList());
        addToSums(run, documents);
    }

    private void addToSums(Run run, List<Document> documents) {
        long last = documents.get(documents.size() - 1).id();
        Money net = Money.sum(documents, Document::net);
        Money vat = Money.sum(documents, Document::vat);
        if (sql.update(
                        "update run_documents set last_id = ?, net = net + ?, vat = vat + ? where run = ?",
                        last,
                        net,
                        vat,
                        run.id())
                == 0) {
            sql.update(
                    "insert into run_documents (run, first_id, last_id, net, vat) values (?, ?, ?, ?, ?)",
                    run.id(),
                    documents.get(0).id(),
                    last,
                    net,
                    vat);
        }
    }
}
