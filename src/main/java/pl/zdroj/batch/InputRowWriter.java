package pl.zdroj.batch;

import java.util.List;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import pl.zdroj.intake.Import;
import pl.zdroj.intake.OwnerRows;

/** Checks rows against what is stored, and stores or rejects each. */
record InputRowWriter(Import imported, Progress progress) implements ItemWriter<OwnerRows> {
    @Override
    public void write(Chunk<? extends OwnerRows> chunk) {
        List<? extends OwnerRows> rows = chunk.getItems();
        imported.merge(rows);
        progress.advance(rows.stream().mapToLong(OwnerRows::size).sum());
    }
}
