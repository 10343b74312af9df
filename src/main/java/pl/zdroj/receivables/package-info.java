/** Payments, the cash desk, refunds, and debts with their letters. */
package pl.zdroj.receivables;
