package pl.zdroj.runs.steps;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import pl.zdroj.invoicing.documents.RunRules;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.rating.plan.Plan;
import pl.zdroj.rating.plan.Planner;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.ProgramFaults;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.Holds;

/** Brings the list of holds up to date without billing: it works out every account that a run on that day would. */
public record HoldReview(
        Sql sql, AccountStates states, AccountLinks links, AccountDataLoader loader, Holds holds, RunRules runRules) {
    public long count(LocalDate date) {
        return states.countDueBy(date);
    }

    /** @param progress told how many accounts have been gone through */
    public void carryOut(Run last, LocalDate date, LongConsumer progress) {
        Planner planner = new Planner(runRules.after(last, date), RunRequest.Billing.ALL);
        Set<String> doneWithPayer = new HashSet<>();
        for (List<String> page : states.dueBy(date)) {
            Map<String, Set<String>> groups = links.payerGroups(page.stream()
                    .filter(account -> !doneWithPayer.contains(account))
                    .toList());
            List<Plan> plans = new ArrayList<>();
            loader.of(page.stream()
                            .filter(account -> !groups.containsKey(account) && !doneWithPayer.contains(account))
                            .toList())
                    .forEach(alone -> plans.addAll(ProgramFaults.plans(planner, List.of(alone))));
            for (Set<String> group : groups.values()) {
                if (doneWithPayer.addAll(group)) {
                    plans.addAll(ProgramFaults.plans(
                            planner, loader.of(group.stream().sorted().toList())));
                }
            }
            sql.inTransaction(() -> holds.replace(plans, Plan::account, Plan::hold, old -> true));
            progress.accept(page.size());
        }
    }
}
