package pl.zdroj.table;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** @param typed whether a spreadsheet stored it as a number, so that its point is certainly a decimal point */
public record Cell(String text, boolean typed) {
    static final Cell EMPTY = new Cell("", false);

    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\p{IsNoncharacter_Code_Point}\\x00\\x1a]");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v\\p{Cc}]+");

    /** The two ways in which people stop Excel from eating leading zeros. */
    private static final Pattern FORCED_TEXT = Pattern.compile("=\"([^\"]*)\"|'([0-9]+)");

    /** The apostrophe by which our own files keep text such as +48 from being a formula. */
    private static final Pattern ESCAPED_FORMULA = Pattern.compile("(^|[,;])'([\\s\"]*[-=+@])");

    /** Text as it looks on the screen: composed letters, single spaces, nothing invisible. */
    static Cell of(String raw) {
        if (isPlain(raw)) {
            return new Cell(raw, false);
        }
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(raw, Normalizer.Form.NFC))
                .replaceAll("");
        String text = SPACES.matcher(visible).replaceAll(" ").strip();
        text = text.indexOf('\'') < 0 ? text : ESCAPED_FORMULA.matcher(text).replaceAll("$1$2");
        Matcher forced = FORCED_TEXT.matcher(text);
        return new Cell(forced.matches() ? requireNonNullElse(forced.group(1), forced.group(2)) : text, false);
    }

    /** The same cleaning for text from anywhere else. */
    public static String clean(String raw) {
        return of(raw).text();
    }

    /** Whether cleaning would change nothing: Latin letters and signs, with single spaces between words. */
    private static boolean isPlain(String raw) {
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            boolean between = c == ' ' && i > 0 && i < raw.length() - 1 && raw.charAt(i - 1) != ' ';
            if (!between && (c <= '\'' || c > '~') && (c < 'À' || c > 'ž')) {
                return false;
            }
        }
        return true;
    }

    boolean isEmpty() {
        return text.isEmpty();
    }
}
