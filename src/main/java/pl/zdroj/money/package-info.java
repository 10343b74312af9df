/** What customers owe and have paid: entries, settlement and interest. Like the billing rules, it is plain Java. */
package pl.zdroj.money;
