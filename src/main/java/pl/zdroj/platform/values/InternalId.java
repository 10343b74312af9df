package pl.zdroj.platform.values;

import java.util.Optional;
import java.util.stream.IntStream;

/** KSeF's id of a unit within a taxpayer: the taxpayer's NIP, a dash, four digits and a check digit. */
public final class InternalId {
    private static final int NIP_DIGITS = 10;

    private InternalId() {}

    /** In KSeF's spelling, if it has fifteen digits, however they are grouped. */
    public static Optional<String> parse(String text) {
        return Optional.of(text.replaceAll("[\\h\\p{Pd}]", ""))
                .filter(digits -> digits.matches("[0-9]{15}"))
                .map(digits -> digits.substring(0, NIP_DIGITS) + "-" + digits.substring(NIP_DIGITS));
    }

    /** The check digit is the last of the sum of the others, weighted 1, 3, 1, 3 and so on. */
    public static boolean isSound(String id) {
        if (!parse(id).equals(Optional.of(id))) {
            return false;
        }
        String digits = id.replace("-", "");
        int sum = IntStream.range(0, digits.length() - 1)
                .map(i -> (digits.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3))
                .sum();
        return Nip.parse(id.substring(0, NIP_DIGITS)).isPresent()
                && sum % 10 == digits.charAt(digits.length() - 1) - '0';
    }
}
