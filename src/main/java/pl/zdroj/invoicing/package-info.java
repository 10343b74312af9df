/** Turns plans into numbered documents, which never change. */
package pl.zdroj.invoicing;
