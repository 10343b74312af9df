package pl.zdroj.runs.steps;

import java.util.List;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.invoicing.posting.Draft;
import pl.zdroj.invoicing.posting.Plans;
import pl.zdroj.platform.db.Pages;

/** Reads the drafts in the order of accounts, which is what gives the same inputs the same numbers. Those of one payer come together. */
public final class DraftReader extends RemainingWorkReader<List<Draft>> {
    private final Plans plans;

    public DraftReader(Plans plans) {
        this.plans = plans;
    }

    @Override
    Iterable<List<Draft>> remaining() {
        Iterable<Draft> firsts = IterableUtils.filteredIterable(
                plans.waiting(), draft -> !draft.effects().follows());
        return Pages.flat(Pages.mapped(
                firsts,
                first -> spaced(
                        ListUtils.union(List.of(first), plans.of(first.effects().postedWith())))));
    }
}
