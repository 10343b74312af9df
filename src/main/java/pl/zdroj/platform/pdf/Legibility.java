package pl.zdroj.platform.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.text.Text;

/** Tells text that would be nonsense on a document: read in the wrong code page, or with letters that the font lacks. */
public final class Legibility {
    private static final String POLISH = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ";
    private static final Charset WINDOWS = Charset.forName("windows-1250");

    /** Cyrillic or Greek bytes read as Polish give words with no plain letter, which no Latin alphabet has. */
    private static final Pattern NO_PLAIN_LETTER =
            Pattern.compile("(?<![\\p{L}])(?=\\S*\\p{IsLatin})[\\u00a1-\\u02ff\\u2500-\\u25ff]{4,}(?![\\p{L}])");

    /** What Excel leaves of letters that its code page lacks, and the signs that a DOS program's letters become. */
    private static final Pattern LOST_LETTERS = Pattern.compile("\\?\\?|\\p{L}[?×†‡¤¦§\\u2500-\\u25ff]\\p{L}");

    private Legibility() {}

    /** What is wrong with it, if anything. */
    public static Optional<Text> fault(String text) {
        if (text.chars().allMatch(c -> c != '?' && (c <= '~' || POLISH.indexOf(c) >= 0))) {
            return Optional.empty();
        } else if (isMisread(text) || LOST_LETTERS.matcher(text).find()) {
            return Optional.of(Text.of("text.misread", text));
        }
        return unprintable(text);
    }

    /** The same for text that was typed here, and so has come through no code page. */
    public static Optional<Text> unprintable(String text) {
        // Reading the font takes a moment, which Polish and the usual signs need not wait for.
        String lacking =
                text.chars().allMatch(c -> c <= '~' || (POLISH + "„”–³").indexOf(c) >= 0) ? "" : Pen.lacking(text);
        return lacking.isEmpty() ? Optional.empty() : Optional.of(Text.of("text.unprintable", lacking));
    }

    private static boolean isMisread(String text) {
        String asUtf8 = new String(text.getBytes(WINDOWS), UTF_8);
        boolean readTwice = !asUtf8.equals(text) && asUtf8.chars().anyMatch(c -> POLISH.indexOf(c) >= 0);
        return readTwice
                || NO_PLAIN_LETTER
                        .matcher(text)
                        .results()
                        .anyMatch(word -> !StringUtils.containsOnly(word.group(), POLISH));
    }
}
