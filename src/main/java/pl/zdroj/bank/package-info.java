/** Bank statements, in MT940 and camt.053, read as payments. */
package pl.zdroj.bank;
