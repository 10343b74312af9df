package pl.zdroj.runs.steps;

import java.util.function.Supplier;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import pl.zdroj.delivery.files.RenderedDocument;
import pl.zdroj.invoicing.documents.DocumentView;

/** Draws a document's PDF, and writes its FA(3) if it goes through KSeF. */
public final class DocumentRenderer implements ItemProcessor<Supplier<DocumentView>, RenderedDocument> {
    @Override
    public RenderedDocument process(Supplier<DocumentView> document) {
        return RenderedDocument.of(document.get());
    }
}
