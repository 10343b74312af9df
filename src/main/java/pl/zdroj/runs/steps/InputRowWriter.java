package pl.zdroj.runs.steps;

import java.util.List;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.register.imports.Import;
import pl.zdroj.register.imports.IncomingRow;

/** Checks rows against what is stored, and stores or rejects each. */
public record InputRowWriter(Import imported, Progress progress) implements ItemWriter<List<IncomingRow>> {
    @Override
    public void write(Chunk<? extends List<IncomingRow>> chunk) {
        List<? extends List<IncomingRow>> rows = chunk.getItems();
        imported.merge(rows);
        progress.advance(rows.stream().mapToLong(List::size).sum());
    }
}
