package pl.zdroj.ledger.model;

import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;

/**
 * When a letter is worth its stamp.
 *
 * @param graceDays how long overdue a debt is before a reminder
 * @param repeatDays how long after one reminder the next may come
 */
@StoredAs("interestMinimum reminderMinimum graceDays repeatDays recovery")
public record DunningTerms(
        Money interestMinimum, Money reminderMinimum, int graceDays, int repeatDays, RecoveryTerms recovery) {}
