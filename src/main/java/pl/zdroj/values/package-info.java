/** Exact quantities and identifiers that every other package speaks in. */
package pl.zdroj.values;
