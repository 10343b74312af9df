/** The append-only double-entry journal, and each account's balance. */
package pl.zdroj.journal;
