/** Reads tariff folders, and names every mistake in them with its place. */
package pl.zdroj.tariffs;
