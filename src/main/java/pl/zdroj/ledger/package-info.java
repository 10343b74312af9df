/** What a run leaves for finance and the clerk: its ledger, its lists and its report. */
package pl.zdroj.ledger;
