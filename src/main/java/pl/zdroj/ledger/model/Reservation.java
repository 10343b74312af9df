package pl.zdroj.ledger.model;

import pl.zdroj.platform.values.Money;

/**
 * An overpayment that is set aside for a refund, so that no later debt is paid from it.
 *
 * @param after the journal's last entry when the refund was accepted
 * @param paidBy the refund's own entry, or 0 while it waits
 */
public record Reservation(long after, Money amount, long paidBy) {}
