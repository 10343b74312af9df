/** Bank statements, in MT940, camt.053, Elixir or a bank's own table, read as payments. */
package pl.zdroj.bank;
