/**
 * Exact values, messages, file formats, the database, the one way to change the books, and the kit of pages and
 * commands. It knows no billing.
 */
package pl.zdroj.platform;
