package pl.zdroj.runs.steps;

import java.util.function.Supplier;
import pl.zdroj.delivery.files.DocumentFiles;
import pl.zdroj.invoicing.documents.DocumentView;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;

/** Reads one partition's documents that have no files yet. Each is unpacked only as it is rendered, since it is then many times larger. */
public final class UnrenderedDocumentReader extends RemainingWorkReader<Supplier<DocumentView>> {
    private final Sql sql;
    private final Documents.Range documents;

    public UnrenderedDocumentReader(Sql sql, Documents.Range documents) {
        this.sql = sql;
        this.documents = documents;
    }

    @Override
    Iterable<Supplier<DocumentView>> remaining() {
        return Pages.flat(Pages.mapped(new DocumentFiles(sql).unwritten(documents), new Documents(sql)::packed));
    }
}
