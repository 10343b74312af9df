package pl.zdroj.ledger.model;

import pl.zdroj.platform.values.Keyword;
import pl.zdroj.rating.account.Account;

/** Which interest a buyer pays. */
public final class InterestKinds {
    /** The column of accounts.csv. Like any that billing does not use, it is kept among the row's other columns. */
    public static final String COLUMN = "interest";

    private InterestKinds() {}

    public static InterestRate.InterestType of(Account account) {
        String stated = account.otherColumns().getOrDefault(COLUMN, "");
        if (Keyword.codes(InterestRate.InterestType.class).contains(stated)) {
            return Keyword.of(InterestRate.InterestType.class, stated);
        }
        return account.customer().business() ? InterestRate.InterestType.COMMERCIAL : InterestRate.InterestType.CIVIL;
    }
}
