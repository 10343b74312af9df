package pl.zdroj.register.bank;

import static pl.zdroj.register.bank.Direction.IN;
import static pl.zdroj.register.bank.Direction.OUT;
import static pl.zdroj.register.bank.Direction.UNCLEAR;
import static pl.zdroj.register.bank.Direction.UNSAID;

import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.values.Money;

/** Gives the amounts of one table their signs. What an amount with none means depends on how the table writes its debits. */
final class Signs {
    private final boolean signsDebits;
    private final boolean namesDebits;

    Signs(List<TableEntry> entries) {
        // A minus on the credit side is a reversal, and says nothing of the rest.
        signsDebits = entries.stream().anyMatch(entry -> entry.signed() && entry.marked() != IN);
        namesDebits = entries.stream().anyMatch(entry -> entry.typed() == OUT);
    }

    /** Negative where money left the account. None if that cannot be known. */
    Optional<Money> of(TableEntry entry) {
        Money amount = entry.amount();
        if (amount.signum() <= 0 || entry.marked() == IN) {
            return Optional.of(amount);
        } else if (entry.marked() == OUT) {
            return signsDebits ? Optional.empty() : Optional.of(amount.negated());
        } else if (signsDebits) {
            return Optional.of(amount);
        } else if (entry.marked() == UNCLEAR) {
            return Optional.empty();
        }
        return switch (entry.typed()) {
            case IN -> Optional.of(amount);
            case OUT -> Optional.of(amount.negated());
            case LIKELY_OUT -> namesDebits ? Optional.of(amount.negated()) : Optional.empty();
            case UNCLEAR, UNSAID -> namesDebits ? Optional.empty() : Optional.of(amount);
        };
    }

    /** Whether neither a sign nor a mark gives its direction. */
    boolean isAssumed(TableEntry entry) {
        return !signsDebits && entry.marked() == UNSAID;
    }
}
