/** Customers, meters and readings, with their files, checks, edits and history. */
package pl.zdroj.register;
