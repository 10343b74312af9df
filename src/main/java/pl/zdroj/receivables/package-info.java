/** Money in: booking and matching payments, entries by hand, interest notes and reminders. */
package pl.zdroj.receivables;
