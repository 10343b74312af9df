package pl.zdroj.rating.plan;

import java.util.List;
import java.util.function.Supplier;
import pl.zdroj.rating.bill.AccountData;

/**
 * Accounts that are billed together, with the groups and tariff months of their next periods found.
 *
 * @param charges works out their plans, in the same order
 */
public record ResolvedAccounts(List<AccountData> data, Supplier<List<Plan>> charges) {}
