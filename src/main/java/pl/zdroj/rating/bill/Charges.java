package pl.zdroj.rating.bill;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * What an account is charged besides its periods.
 *
 * @param billed the ids of the one-off charges that are on one of its bills
 * @param extraBills its bills that are for no period, oldest first
 * @param cameAfterAccount whether a charge was entered later than the account itself
 */
public record Charges(
        List<Charge> all,
        Set<String> billed,
        Supplier<List<BilledPeriod>> extraBills,
        Supplier<List<OldInvoice>> oldInvoices,
        Predicate<Charge> cameAfterAccount) {
    public static final Charges NONE = new Charges(List.of(), Set.of(), List::of, List::of, charge -> false);
}
