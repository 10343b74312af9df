/** What a tariff is, and how its folder is read. */
package pl.zdroj.tariffs;
