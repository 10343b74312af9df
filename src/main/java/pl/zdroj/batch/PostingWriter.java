package pl.zdroj.batch;

import java.util.List;
import java.util.function.Supplier;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.invoicing.Draft;
import pl.zdroj.invoicing.Posting;
import pl.zdroj.store.Run;
import pl.zdroj.store.Sql;

/** Assembles documents from drafts, numbers them, and books them. */
final class PostingWriter implements ItemWriter<List<Draft>> {
    private final Supplier<Posting> posting;

    PostingWriter(Sql sql, Run run) {
        this.posting = SingletonSupplier.of(() -> new Posting(sql, run));
    }

    @Override
    public void write(Chunk<? extends List<Draft>> chunk) {
        posting.get().post(chunk.getItems().stream().flatMap(List::stream).toList());
    }
}
