package pl.zdroj.rating.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import pl.zdroj.rating.BilledPeriod;

/**
 * An account's other charges.
 *
 * @param billed the ids of the one-off charges that are on one of its bills
 * @param extraBills its bills that are for no period, oldest first
 */
public record Charges(List<Charge> all, Set<String> billed, Supplier<List<BilledPeriod>> extraBills) {
    public static final Charges NONE = new Charges(List.of(), Set.of(), List::of);
}
