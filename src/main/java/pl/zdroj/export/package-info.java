/** What finance takes out: registers, balances, sales statistics and the JPK file. */
package pl.zdroj.export;
