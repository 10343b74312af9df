package pl.zdroj.register.bank;

import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.AccountLayout;

/**
 * The utility, as a bank's files show it.
 *
 * @param account the 26 digits of the one on its invoices
 * @param prefix of its customers' individual accounts
 */
public record AccountHolder(
        String name, String account, @Nullable String prefix) {
    public static final AccountHolder UNKNOWN = new AccountHolder("", "", null);

    /** Banks cut a name short, and add an address. */
    private static final int TELLING_LETTERS = 30;

    boolean owns(String number) {
        String digits = StringUtils.getDigits(number);
        return digits.length() == 26
                && (digits.equals(account)
                        || (prefix != null
                                && AccountLayout.of(prefix).payerIn(digits).isPresent()));
    }

    boolean isNamedIn(String party) {
        String own = StringUtils.left(BankColumn.tight(name).replaceFirst("(?:spzoo|spolkaz.*)$", ""), TELLING_LETTERS);
        return !own.isEmpty() && BankColumn.tight(party).startsWith(own);
    }
}
