package pl.zdroj.runs.steps;

import java.util.List;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import pl.zdroj.invoicing.posting.Plans;
import pl.zdroj.platform.db.Sql;

/** Stores drafts for the posting step, and their sums for the check of the total. */
public record DraftWriter(Sql sql, long run) implements ItemWriter<List<RatedAccount>> {
    @Override
    public void write(Chunk<? extends List<RatedAccount>> chunk) {
        List<RatedAccount> accounts =
                chunk.getItems().stream().flatMap(List::stream).toList();
        new Plans(sql).add(run, accounts.stream().map(RatedAccount::plan).toList());
        new TotalCheck(sql, run).add(accounts);
    }
}
