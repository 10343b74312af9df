package pl.zdroj.platform.table;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;

/**
 * @param text as it is shown
 * @param value the same as a plain number, whose point is certainly a decimal point, or as an ISO date; none for mere text
 * @param unrounded the number that a workbook holds, where its format shows another
 * @param flaw why a workbook's cell cannot be read
 */
public record Cell(
        String text,
        @Nullable String value,
        @Nullable BigDecimal unrounded,
        @Nullable Text flaw) {
    static final Cell EMPTY = new Cell("", null, null, null);

    private static final int SHOWN_CHARACTERS = 60;
    private static final Pattern EXCEL_ERROR = Pattern.compile("#{3,}|#(?:N/A|N/D!?|[\\p{L}/0]{3,9}[!?])");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\p{IsNoncharacter_Code_Point}\\x00\\x1a]");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v\\p{Cc}]+");

    /** The two ways in which people stop Excel from eating leading zeros. */
    private static final Pattern FORCED_TEXT = Pattern.compile("=\"([^\"]*)\"|'([0-9]+)");

    /** The apostrophe by which our own files keep text such as +48 from being a formula. */
    private static final Pattern ESCAPED_FORMULA = Pattern.compile("(^|[,;])'([\\s\"]*[-=+@])");

    /** Text as it looks on the screen: composed letters, single spaces, nothing invisible. */
    static Cell of(String raw) {
        if (isPlain(raw)) {
            return new Cell(raw, null, null, null);
        }
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(raw, Normalizer.Form.NFC))
                .replaceAll("");
        String text = SPACES.matcher(visible).replaceAll(" ").strip();
        text = text.indexOf('\'') < 0 ? text : ESCAPED_FORMULA.matcher(text).replaceAll("$1$2");
        Matcher forced = FORCED_TEXT.matcher(text);
        return new Cell(
                forced.matches() ? requireNonNullElse(forced.group(1), forced.group(2)) : text, null, null, null);
    }

    static Cell typed(String text, String value) {
        return new Cell(text, value, null, null);
    }

    Cell flawed(Text why) {
        return new Cell(text, value, unrounded, why);
    }

    /** The same cell with its text tidied, as by taking a unit off. */
    Cell reading(String tidied) {
        String clean = clean(tidied);
        return new Cell(clean, typed() && Numbers.parse(clean).isPresent() ? clean : null, unrounded, flaw);
    }

    /** Why it cannot be read in any column. */
    Optional<Text> fault() {
        return flaw == null && Encodings.isGarbled(text) ? Optional.of(Text.of("cell.garbled", quoted(text))) : error();
    }

    /** Its flaw, or the error that a spreadsheet has left in a text file. */
    Optional<Text> error() {
        return flaw == null && text.startsWith("#") && EXCEL_ERROR.matcher(text).matches()
                ? Optional.of(Text.of("cell.excel_error", text))
                : Optional.ofNullable(flaw);
    }

    static String quoted(String text) {
        return StringUtils.abbreviate(text, "…", SHOWN_CHARACTERS);
    }

    /** Whether it is a date with its month in letters, which is what Excel makes of 1/2 or 3-5. */
    boolean isNamedDay() {
        return value != null
                && !value.equals(text)
                && value.indexOf('-') > 0
                && text.chars().anyMatch(Character::isLetter);
    }

    boolean typed() {
        return value != null;
    }

    /** What to read a number or a date from. */
    String plain() {
        return requireNonNullElse(value, text);
    }

    /** The number that it holds, if that differs from the one shown even when rounded to so many decimals. */
    Optional<BigDecimal> hidden(int decimals) {
        return Optional.ofNullable(unrounded)
                .filter(held -> Numbers.parse(plain())
                        .filter(shown -> shown.compareTo(held.setScale(decimals, RoundingMode.HALF_UP)) == 0)
                        .isEmpty());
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
