package pl.zdroj.batch;

import java.util.function.Supplier;
import pl.zdroj.delivery.DocumentFiles;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.invoicing.Issued;
import pl.zdroj.store.Pages;
import pl.zdroj.store.Sql;

/** Reads one partition's documents that have no files yet. Each is unpacked only as it is rendered, since it is then many times larger. */
final class UnrenderedDocumentReader extends RemainingWorkReader<Supplier<Issued>> {
    private final Sql sql;
    private final Documents.Range documents;

    UnrenderedDocumentReader(Sql sql, Documents.Range documents) {
        this.sql = sql;
        this.documents = documents;
    }

    @Override
    Iterable<Supplier<Issued>> remaining() {
        return Pages.flat(Pages.mapped(new DocumentFiles(sql).unwritten(documents), new Documents(sql)::packed));
    }
}
