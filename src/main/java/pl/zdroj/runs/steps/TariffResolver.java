package pl.zdroj.runs.steps;

import java.util.List;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.plan.Planner;
import pl.zdroj.rating.plan.ResolvedAccounts;
import pl.zdroj.register.history.ProgramFaults;

/** Finds each account's groups, and the tariff months of the period that is due. */
public record TariffResolver(Planner planner) implements ItemProcessor<List<AccountData>, ResolvedAccounts> {
    @Override
    public ResolvedAccounts process(List<AccountData> accounts) {
        return ProgramFaults.holding(
                accounts, planner, () -> planner.resolve(accounts), held -> new ResolvedAccounts(accounts, () -> held));
    }
}
