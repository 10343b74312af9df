package pl.zdroj.platform.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.regex.Pattern;

/** The code page of old Polish DOS programs. Java has none such, and read as any other it gives letters that are merely wrong. */
final class Mazovia {
    private static final String BYTES =
            "\u0086\u008d\u0091\u0092\u00a4\u00a2\u009e\u00a6\u00a7\u008f\u0095\u0090\u009c\u00a5\u00a3\u0098\u00a0\u00a1";
    private static final String LETTERS = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ";
    private static final Pattern MISPLACED =
            Pattern.compile("[ąćęńśź](?=[aeiouy])|(?<=[b-df-hj-npqs-tv-xz])ć|ć(?=[cgstz])");
    private static final Pattern LONE_Z = Pattern.compile("(?<!\\p{L})ż(?!\\p{L})");

    private Mazovia() {}

    /** Enough to compare it with the others: any byte that is not a Polish letter becomes a sign. */
    static String decode(byte[] bytes) {
        StringBuilder text = new StringBuilder(bytes.length);
        for (char c : new String(bytes, ISO_8859_1).toCharArray()) {
            int letter = BYTES.indexOf(c);
            text.append(c <= '~' ? c : letter < 0 ? '¤' : LETTERS.charAt(letter));
        }
        // Its rare Ź is the others' hard space, and a lone ż their paragraph sign.
        return LONE_Z.matcher(text).replaceAll("§").replace('Ź', '\u00a0');
    }

    /** How many Polish letters stand where the language never puts them. Mazovia's ą is another page's ć, and its ś another's ž. */
    static long misplacedLetters(String text) {
        return MISPLACED.matcher(text.toLowerCase(Locale.ROOT)).results().count();
    }
}
