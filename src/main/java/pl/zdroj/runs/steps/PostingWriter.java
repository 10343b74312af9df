package pl.zdroj.runs.steps;

import java.util.List;
import java.util.function.Supplier;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.invoicing.posting.Draft;
import pl.zdroj.invoicing.posting.Posting;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.register.history.Run;

/** Assembles documents from drafts, numbers them, and books them. */
public final class PostingWriter implements ItemWriter<List<Draft>> {
    private final Supplier<Posting> posting;

    public PostingWriter(Sql sql, Run run) {
        this.posting = SingletonSupplier.of(() -> new Posting(sql, run));
    }

    @Override
    public void write(Chunk<? extends List<Draft>> chunk) {
        posting.get().post(chunk.getItems().stream().flatMap(List::stream).toList());
    }
}
