package pl.zdroj.platform.table;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people type them. One instance first looks through a column to learn its decimal mark. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("[0-9]{1,12}(?:\\.[0-9]{1,20})?");
    private static final Pattern UNIT =
            Pattern.compile("(?iu)^(?:zł|pln) ?| ?(?:(?:zł|zl|pln)\\.?(?: ?/ ?m[3³])?|m[3³]|m\\^3|%)$");
    private static final Pattern NUMBER = Pattern.compile(
            "([-+−–]?) ?([0-9]*|[1-9][0-9]{0,2}([ '’.,])[0-9]{3}(?:\\3[0-9]{3}){0,3})(?:([.,])([0-9]{1,20}))?(?:[eE](-[0-9]{1,2}))?");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");
    private static final int MOST_WHOLE_DIGITS = 12;

    private final char usualMark;
    private boolean sawPoint;
    private boolean sawComma;
    private boolean sawWhole;

    /** @param usualMark the decimal mark that goes with the file's separator */
    Numbers(char usualMark) {
        this.usualMark = usualMark;
    }

    /** A number on its own, whose only point or comma is its decimal mark. */
    public static Optional<BigDecimal> parse(String text) {
        if (PLAIN.matcher(text).matches()) {
            return Optional.of(new BigDecimal(text));
        }
        return parts(bare(Cell.clean(text)))
                .map(Numbers::value)
                .filter(number -> number.precision() - number.scale() <= MOST_WHOLE_DIGITS);
    }

    void observe(String text) {
        String bare = bare(text);
        if (!THOUSANDS_OR_DECIMALS.matcher(bare).matches()) {
            parts(bare).ifPresent(parts -> {
                sawPoint |= ".".equals(parts.group(4)) || ",".equals(parts.group(3));
                sawComma |= ",".equals(parts.group(4)) || ".".equals(parts.group(3));
                sawWhole |= parts.group(4) == null && parts.group(2).length() <= 3;
            });
        }
    }

    /** Whether the rest of the column gives reason to think that 1.234 or 1,234 means over a thousand. */
    boolean isAmbiguous(String text) {
        String bare = bare(text);
        if (!THOUSANDS_OR_DECIMALS.matcher(bare).matches()) {
            return false;
        }
        char mark = bare.charAt(bare.length() - 4);
        boolean shownDecimal = mark == '.' ? sawPoint : sawComma;
        boolean otherShownDecimal = mark == '.' ? sawComma : sawPoint;
        return mark == usualMark
                ? otherShownDecimal && !shownDecimal
                : otherShownDecimal || (sawWhole && !shownDecimal);
    }

    private static String bare(String text) {
        boolean digitsAtBothEnds = !text.isEmpty()
                && Character.isDigit(text.charAt(0))
                && text.indexOf('m') < 0
                && text.indexOf('M') < 0
                && Character.isDigit(text.charAt(text.length() - 1));
        return digitsAtBothEnds ? text : UNIT.matcher(text).replaceAll("");
    }

    private static Optional<Matcher> parts(String bare) {
        Matcher parts = NUMBER.matcher(bare);
        boolean valid = parts.matches()
                && (!parts.group(2).isEmpty() || parts.group(5) != null)
                && (parts.group(3) == null || !parts.group(3).equals(parts.group(4)));
        return valid ? Optional.of(parts) : Optional.empty();
    }

    private static BigDecimal value(Matcher parts) {
        String whole = parts.group(3) == null ? parts.group(2) : parts.group(2).replace(parts.group(3), "");
        BigDecimal number = new BigDecimal("0" + whole + (parts.group(5) == null ? "" : "." + parts.group(5)));
        BigDecimal scaled =
                parts.group(6) == null ? number : number.scaleByPowerOfTen(Integer.parseInt(parts.group(6)));
        return parts.group(1).isEmpty() || parts.group(1).equals("+") ? scaled : scaled.negate();
    }
}
