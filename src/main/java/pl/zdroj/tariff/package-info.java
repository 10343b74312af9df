/** Approved tariffs: their groups, prices, subsidies and surcharges, and which of them apply on a day. */
package pl.zdroj.tariff;
