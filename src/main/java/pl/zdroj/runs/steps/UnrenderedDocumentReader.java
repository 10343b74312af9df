package pl.zdroj.runs.steps;

import java.util.function.Supplier;
import pl.zdroj.delivery.files.DocumentFiles;
import pl.zdroj.invoicing.documents.DocumentView;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.db.Pages;

/** Reads one partition's documents that have no files yet. Each is unpacked only as it is rendered, since it is then many times larger. */
public final class UnrenderedDocumentReader extends RemainingWorkReader<Supplier<DocumentView>> {
    private final Documents documents;
    private final DocumentFiles files;
    private final Documents.Range range;

    public UnrenderedDocumentReader(Documents documents, DocumentFiles files, Documents.Range range) {
        this.documents = documents;
        this.files = files;
        this.range = range;
    }

    @Override
    Iterable<Supplier<DocumentView>> remaining() {
        return Pages.flat(Pages.mapped(files.unwritten(range), documents::packed));
    }
}
