/** Customers' accounts, their billing periods, and the reasons for which one cannot be billed. */
package pl.zdroj.account;
