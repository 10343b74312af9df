package pl.zdroj.platform.values;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** What a spreadsheet does to an id of digits once it takes it for a number. */
public final class SpreadsheetIds {
    private static final Pattern AS_NUMBER = Pattern.compile("([0-9]+|[1-9][0-9]{0,2}(?: [0-9]{3})+)(?:[.,]00?)?");
    private static final Pattern LAST_NUMBER = Pattern.compile("(?<![0-9])0*([0-9]+)$");

    private SpreadsheetIds() {}

    /** 1001 for {@code 1001.0} or {@code 1 001}, which lose nothing. Any other id stays as it is. */
    public static String unformatted(String id) {
        Matcher number = AS_NUMBER.matcher(id);
        return number.matches() ? number.group(1).replace(" ", "") : id;
    }

    /** The same, and without leading zeros: two ids with one such form may be the same id. */
    public static String bare(String id) {
        return isNumber(id) ? StringUtils.defaultIfEmpty(StringUtils.stripStart(unformatted(id), "0"), "0") : id;
    }

    /** The same for any id, and in one case: {@code W-0101} and {@code w-101} are alike. */
    public static String likeness(String id) {
        return padded(bare(id), 0).toUpperCase(Locale.ROOT);
    }

    /** The id with so many zeros before its last number. */
    public static String padded(String id, int zeros) {
        return LAST_NUMBER.matcher(id).replaceFirst("0".repeat(zeros) + "$1");
    }

    public static boolean isNumber(String id) {
        return AS_NUMBER.matcher(id).matches();
    }
}
