package pl.zdroj.money;

import pl.zdroj.values.Keyword;

/** What a ledger account is for, with its usual number in a Polish chart of accounts. */
public enum Role implements Keyword {
    RECEIVABLES("201"),
    BANK("131"),
    SUSPENSE("249"),
    VAT("221"),
    WATER("701"),
    SEWAGE("702"),
    SURCHARGES("703"),
    INTEREST("751"),
    WRITE_OFFS("761"),
    OPENING("899"),
    /** Sales of anything but water and sewage. */
    ITEMS("704");

    final String usualNumber;

    Role(String usualNumber) {
        this.usualNumber = usualNumber;
    }
}
