package pl.zdroj.runs.steps;

import java.util.List;
import java.util.stream.IntStream;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import pl.zdroj.rating.plan.Plan;
import pl.zdroj.rating.plan.Planner;
import pl.zdroj.rating.plan.ResolvedAccounts;
import pl.zdroj.register.history.ProgramFaults;

/** Measures and prices what each account owes. The result is its bills, ready to post, or a hold. */
public record ChargeCalculator(Planner planner) implements ItemProcessor<ResolvedAccounts, List<RatedAccount>> {
    @Override
    public List<RatedAccount> process(ResolvedAccounts accounts) {
        List<Plan> plans = ProgramFaults.holding(accounts.data(), planner, accounts.charges(), held -> held);
        List<String> group = plans.stream().map(Plan::account).toList();
        return IntStream.range(0, plans.size())
                .mapToObj(i -> RatedAccount.of(plans.get(i), accounts.data().get(i), group))
                .toList();
    }
}
