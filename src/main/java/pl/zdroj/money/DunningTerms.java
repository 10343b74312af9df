package pl.zdroj.money;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import pl.zdroj.values.Money;
import pl.zdroj.values.StoredAs;

/**
 * When a letter is worth its stamp.
 *
 * @param graceDays how long overdue a debt is before a reminder
 * @param repeatDays how long after one reminder the next may come
 * @param recovery none in a run of version 0.1.0
 */
@StoredAs("interestMinimum reminderMinimum graceDays repeatDays recovery")
public record DunningTerms(
        Money interestMinimum,
        Money reminderMinimum,
        int graceDays,
        int repeatDays,
        @Nullable RecoveryTerms recovery) {
    public RecoveryTerms ladder() {
        return requireNonNullElse(recovery, RecoveryTerms.USUAL);
    }
}
