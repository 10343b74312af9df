package pl.zdroj.platform.values;

import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * How a bank builds individual account numbers.
 *
 * @param pattern the 24 digits after the check digits, with {@code #} for each of the customer's
 */
public record AccountLayout(String pattern) {
    /** A payer's id is stored with so many digits, whatever room the layout has. */
    static final int ID_DIGITS = 12;

    /** How the ids begin that are given to accounts whose own ids will not do. */
    private static final String SPARE = "99";

    /** Twelve digits alone stand for the usual layout, in which the customer's twelve follow. */
    public static AccountLayout of(String prefix) {
        return new AccountLayout(prefix.length() == ID_DIGITS ? prefix + "#".repeat(ID_DIGITS) : prefix);
    }

    public boolean isValid() {
        return pattern.length() == 24
                && pattern.matches("[0-9]{8,}#{5,}[0-9]*")
                && BankAccount.isSortCode(pattern.substring(0, 8));
    }

    /** None if the id does not fit. */
    public Optional<BankAccount> accountOf(String payerId) {
        int width = StringUtils.countMatches(pattern, '#');
        String digits = width < ID_DIGITS && payerId.startsWith(SPARE)
                ? SPARE + StringUtils.right(payerId, width - SPARE.length())
                : StringUtils.right(StringUtils.leftPad(payerId, width, '0'), width);
        return stored(digits).equals(payerId)
                ? Optional.of(BankAccount.withCheckDigits(pattern.replaceFirst("#+", digits)))
                : Optional.empty();
    }

    /** @param number an account's 26 digits, or the customer's twelve alone */
    public Optional<String> payerIn(String number) {
        if (number.length() == ID_DIGITS) {
            return Optional.of(number);
        }
        return number.matches("[0-9]{2}" + pattern.replace("#", "[0-9]"))
                ? Optional.of(stored(number.substring(2 + pattern.indexOf('#'), 3 + pattern.lastIndexOf('#'))))
                : Optional.empty();
    }

    private static String stored(String digits) {
        return digits.length() < ID_DIGITS && digits.startsWith(SPARE)
                ? SPARE + StringUtils.leftPad(digits.substring(SPARE.length()), ID_DIGITS - SPARE.length(), '0')
                : StringUtils.leftPad(StringUtils.stripStart(digits, "0"), ID_DIGITS, '0');
    }
}
