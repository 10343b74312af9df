package pl.zdroj.rating.account;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Tells a name that is only written another way from somebody else's. */
final class CustomerNames {
    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final LevenshteinDistance ONE_LETTER = new LevenshteinDistance(1);
    private static final int MOST_TYPOS = 2;

    private CustomerNames() {}

    /** Whatever their case, diacritics, spacing, punctuation and order of words. */
    static boolean areSame(String one, String other) {
        return one.equals(other)
                || String.join("", words(one)).equals(String.join("", words(other)))
                || sorted(one).equals(sorted(other));
    }

    /** The same, or the same but for a typo in one word or two. */
    static boolean areAlike(String one, String other) {
        return areSame(one, other)
                || differByTypos(words(one), words(other))
                || differByTypos(sorted(one), sorted(other));
    }

    private static List<String> words(String name) {
        return GAP.splitAsStream(StringUtils.stripAccents(name).toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static List<String> sorted(String name) {
        return words(name).stream().sorted().toList();
    }

    private static boolean differByTypos(List<String> one, List<String> other) {
        if (one.size() != other.size()) {
            return false;
        }
        int typos = 0;
        for (int i = 0; i < one.size(); i++) {
            if (!one.get(i).equals(other.get(i)) && (++typos > MOST_TYPOS || !isTypo(one.get(i), other.get(i)))) {
                return false;
            }
        }
        return true;
    }

    /** A first letter tells Hanna from Anna, a last "a" Stanisława from Stanisław, and a number one house from the next. */
    private static boolean isTypo(String one, String other) {
        return one.charAt(0) == other.charAt(0)
                && one.endsWith("a") == other.endsWith("a")
                && StringUtils.isAlpha(one + other)
                && Math.max(one.length(), other.length()) > 2
                && (ONE_LETTER.apply(one, other) >= 0 || hasLettersSwapped(one, other));
    }

    private static boolean hasLettersSwapped(String one, String other) {
        int at = StringUtils.indexOfDifference(one, other);
        return at + 1 < one.length()
                && other.equals(one.substring(0, at) + one.charAt(at + 1) + one.charAt(at) + one.substring(at + 2));
    }
}
