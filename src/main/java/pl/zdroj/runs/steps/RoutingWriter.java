package pl.zdroj.runs.steps;

import java.io.IOException;
import java.nio.file.Path;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import pl.zdroj.delivery.files.DocumentFiles;
import pl.zdroj.delivery.files.RenderedDocument;

/** Files each document under paper, e-mail or KSeF in the run's folder. */
public record RoutingWriter(DocumentFiles files, Path runFolder) implements ItemWriter<RenderedDocument> {
    @Override
    public void write(Chunk<? extends RenderedDocument> chunk) throws IOException {
        files.route(runFolder, chunk.getItems());
    }
}
