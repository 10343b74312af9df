/** The database: what was imported, where each account stands, and the runs. */
package pl.zdroj.store;
