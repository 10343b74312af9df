package pl.zdroj.batch;

import java.util.List;
import pl.zdroj.invoicing.Draft;
import pl.zdroj.store.Pages;
import pl.zdroj.store.Plans;
import pl.zdroj.store.Sql;

/** Reads the drafts in the order of accounts, which is what gives the same inputs the same numbers. */
final class DraftReader extends RemainingWorkReader<List<Draft>> {
    private final Plans plans;

    DraftReader(Sql sql) {
        this.plans = new Plans(sql);
    }

    @Override
    Iterable<List<Draft>> remaining() {
        return Pages.mapped(plans.waiting(Draft.class), List::of);
    }
}
