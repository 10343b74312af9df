/** Entries, settlement and interest, and the journal that stores them. */
package pl.zdroj.ledger;
