package pl.zdroj.reports.customer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.collections4.IterableUtils;
import pl.zdroj.invoicing.documents.Cancellation;
import pl.zdroj.invoicing.documents.Cancellations;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.reports.runfolder.Overview;

/** What has been issued, and by which run. */
public record IssuedLists(Sql sql, WriteLock lock, Path output) {
    private static final int PAGE = 100;

    /** The newest first. */
    public Rows<Overview.RunState> runs() throws IOException {
        boolean running = lock.isRunning();
        return sql.rows(() -> Pages.rows(
                Long.MAX_VALUE,
                before -> Overview.runsBefore(sql, before, PAGE, running),
                state -> state.run().id()));
    }

    public Overview.RunState run(long id) throws IOException {
        boolean running = lock.isRunning();
        return Overview.runsBefore(sql, id + 1, 1, running).stream()
                .filter(state -> state.run().id() == id)
                .findFirst()
                .orElseThrow(() -> Refusal.of("console.no_page"));
    }

    public Rows<IssuedLine> ofRun(long run) {
        return sql.rows(() -> IssuedLine.ofRun(sql, run));
    }

    public Rows<Warning> warningsOf(long run) {
        return sql.rows(() -> new Warnings(sql).of(run));
    }

    /** Invoices, corrections and notes, the newest first. */
    public Rows<IssuedLine> documents() {
        return sql.rows(() -> {
            Documents documents = new Documents(sql);
            Iterable<Document> all = Pages.rows(
                    documents.lastId() + 1,
                    before -> {
                        List<Document> page = IterableUtils.toList(Pages.flat(
                                documents.in(new Documents.Range(Math.max(0, before - 1 - PAGE), before - 1))));
                        Collections.reverse(page);
                        return page;
                    },
                    Document::id);
            return Pages.mapped(all, IssuedLine::of);
        });
    }

    public Path reportOf(String folder) {
        return output.resolve(folder).resolve("report.html");
    }

    public Optional<Cancellation> cancellationOf(String number) throws IOException {
        return new Cancellations(sql).of(number);
    }
}
