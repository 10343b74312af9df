package pl.zdroj.runs.steps;

import java.util.List;
import java.util.function.Supplier;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import pl.zdroj.invoicing.posting.Draft;
import pl.zdroj.invoicing.posting.Posting;

/** Assembles documents from drafts, numbers them, and books them. */
public record PostingWriter(Supplier<Posting> posting) implements ItemWriter<List<Draft>> {
    @Override
    public void write(Chunk<? extends List<Draft>> chunk) {
        posting.get().post(chunk.getItems().stream().flatMap(List::stream).toList());
    }
}
