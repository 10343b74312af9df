/** A run's folder, a customer's card, exports and the board's figures. */
package pl.zdroj.reports;
