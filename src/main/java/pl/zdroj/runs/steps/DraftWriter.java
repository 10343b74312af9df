package pl.zdroj.runs.steps;

import java.util.List;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import pl.zdroj.invoicing.posting.Plans;

/** Stores drafts for the posting step, and their sums for the check of the total. */
public record DraftWriter(Plans plans, PlannedTotals totals, long run) implements ItemWriter<List<RatedAccount>> {
    @Override
    public void write(Chunk<? extends List<RatedAccount>> chunk) {
        List<RatedAccount> accounts =
                chunk.getItems().stream().flatMap(List::stream).toList();
        plans.add(run, accounts.stream().map(RatedAccount::plan).toList());
        totals.add(run, accounts);
    }
}
