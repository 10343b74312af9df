package pl.zdroj.ledger.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;

/**
 * The chart of accounts: the numbers that differ from the usual ones.
 *
 * @param finer revenue accounts for a fee, such as {@code water_fee}, or for a class of customers, such as {@code business/water}
 */
@StoredAs("numbers finer")
public record ChartOfAccounts(
        Map<LedgerRole, String> numbers, @Nullable Map<String, String> finer) {
    /** The most exact account that is set for revenue of this kind from this class of customers. */
    public String revenue(LedgerRole role, String kind, String customerClass) {
        return finer == null
                ? number(role)
                : Stream.of(customerClass + "/" + kind, kind, customerClass + "/" + role.code())
                        .flatMap(key -> Stream.ofNullable(finer.get(key)))
                        .findFirst()
                        .orElse(number(role));
    }

    public String number(LedgerRole role) {
        return numbers.getOrDefault(role, role.usualNumber);
    }

    /** @param amount positive for a debit */
    public Entry.Leg leg(LedgerRole role, Money amount) {
        return new Entry.Leg(role, number(role), amount);
    }

    public List<Entry.Leg> move(Money amount, LedgerRole debited, LedgerRole credited) {
        return List.of(leg(debited, amount), leg(credited, amount.negated()));
    }
}
