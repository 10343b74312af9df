package pl.zdroj.money;

import java.util.List;
import java.util.Map;
import pl.zdroj.values.Money;

/** The chart of accounts: the numbers that differ from the usual ones. */
public record Chart(Map<Role, String> numbers) {
    public String number(Role role) {
        return numbers.getOrDefault(role, role.usualNumber);
    }

    /** @param amount positive for a debit */
    public Entry.Leg leg(Role role, Money amount) {
        return new Entry.Leg(role, number(role), amount);
    }

    public List<Entry.Leg> move(Money amount, Role debited, Role credited) {
        return List.of(leg(debited, amount), leg(credited, amount.negated()));
    }
}
