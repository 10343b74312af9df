package pl.zdroj.platform.values;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.iban4j.Iban4jException;
import org.iban4j.IbanUtil;

/** A Polish bank account number (NRB): 26 digits, the first two of them check digits. */
@StoredAs("digits")
public record BankAccount(String digits) {
    /** Spaces, dashes and a leading PL are allowed. */
    public static Optional<BankAccount> parse(String text) {
        String digits =
                text.toUpperCase(Locale.ROOT).replaceAll("[\\h\\p{Pd}]", "").replaceFirst("^PL", "");
        try {
            IbanUtil.validate("PL" + digits);
            return Optional.of(new BankAccount(digits));
        } catch (Iban4jException invalid) {
            return Optional.empty();
        }
    }

    /** In the groups that banks print. */
    public String spaced() {
        StringBuilder spaced = new StringBuilder(digits);
        for (int at = digits.length() - 4; at > 0; at -= 4) {
            spaced.insert(at, ' ');
        }
        return spaced.toString();
    }

    /** From the 24 digits that follow the check digits. */
    static BankAccount withCheckDigits(String digits) {
        return new BankAccount(IbanUtil.calculateCheckDigit("PL00" + digits) + digits);
    }

    /** Whether eight digits name a bank's branch, the last being their check digit. */
    public static boolean isSortCode(String digits) {
        int[] weights = {3, 9, 7, 1, 3, 9, 7, 1};
        return IntStream.range(0, weights.length)
                                .map(i -> weights[i] * (digits.charAt(i) - '0'))
                                .sum()
                        % 10
                == 0;
    }
}
