package pl.zdroj.runs.steps;

import java.util.List;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.invoicing.posting.Draft;
import pl.zdroj.invoicing.posting.DraftEffects;
import pl.zdroj.invoicing.posting.Plans;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.rating.plan.Plan;

/** What the rating step makes of one account. */
public record RatedAccount(Plans.Entry plan, PriceRise rise) {
    /** @param group the accounts that were worked out together */
    static RatedAccount of(Plan plan, AccountData data, List<String> group) {
        PriceRise rise = PriceRise.of(plan, data.past().latest());
        Draft draft = Draft.of(plan);
        List<Warning> warnings = rise.isWild()
                ? ListUtils.union(draft.warnings(), List.of(new Warning(plan.account(), words(rise))))
                : draft.warnings();
        return new RatedAccount(
                new Draft(draft.state(), draft.revisions(), draft.hold(), warnings, DraftEffects.of(plan, group))
                        .stored(),
                rise);
    }

    static Text words(PriceRise rise) {
        return Text.of("total.account", rise.billed(), rise.usual());
    }
}
