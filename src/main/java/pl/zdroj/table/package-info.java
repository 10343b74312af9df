/** The one reader of every input table, however it was saved, and the one writer of CSV. */
package pl.zdroj.table;
