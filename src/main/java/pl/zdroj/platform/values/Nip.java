package pl.zdroj.platform.values;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The Polish tax identification number. */
public final class Nip {
    private static final int[] WEIGHTS = {6, 5, 7, 2, 3, 4, 5, 6, 7};
    private static final Pattern TEN_DIGITS = Pattern.compile("[0-9]{10}");

    private Nip() {}

    /** The ten bare digits, if the check digit is right. Dashes, spaces and a leading PL are allowed. */
    public static Optional<String> parse(String text) {
        String digits =
                text.toUpperCase(Locale.ROOT).replaceAll("[\\h\\p{Pd}]", "").replaceFirst("^PL", "");
        if (!TEN_DIGITS.matcher(digits).matches()) {
            return Optional.empty();
        }
        int sum = 0;
        for (int i = 0; i < WEIGHTS.length; i++) {
            sum += WEIGHTS[i] * (digits.charAt(i) - '0');
        }
        return sum % 11 == digits.charAt(9) - '0' ? Optional.of(digits) : Optional.empty();
    }
}
