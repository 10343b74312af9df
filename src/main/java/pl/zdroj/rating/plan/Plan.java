package pl.zdroj.rating.plan;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.Warning;

/**
 * What to do about one account: the changes to post, in order, and what stops it from going further.
 *
 * @param previousGross of the last period before this plan, to compare with
 * @param lastPeriod the first day of the last period billed, once the plan is carried out
 * @param staleSince set while issued invoices may still disagree with today's data
 * @param dueOn the first run date on which there is more to do
 * @param aim the day near which a reading is awaited to end its next period, if one is
 */
public record Plan(
        String account,
        List<Change> changes,
        @Nullable Hold hold,
        List<Warning> warnings,
        Addressees addressees,
        @Nullable Money previousGross,
        @Nullable LocalDate lastPeriod,
        LocalDate dataUsedTo,
        @Nullable LocalDate staleSince,
        LocalDate dueOn,
        @Nullable LocalDate aim) {}
