/** Documents: their numbers, their posting, their working in words and their PDF. */
package pl.zdroj.invoicing;
