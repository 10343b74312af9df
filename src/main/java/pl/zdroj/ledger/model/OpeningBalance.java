package pl.zdroj.ledger.model;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;

/**
 * What an account owed in the previous system, or had overpaid if negative.
 *
 * @param kind none for principal
 * @param interestThrough the last day for which that system charged interest on it
 */
@StoredAs("date amount due kind interestThrough")
public record OpeningBalance(
        LocalDate date,
        Money amount,
        LocalDate due,
        @Nullable BalanceKind kind,
        @Nullable LocalDate interestThrough) {
    /** The day after which it bears interest, if that is later than its due date. */
    public @Nullable LocalDate interestAfter() {
        return kind == null ? interestThrough : Days.NEVER;
    }
}
