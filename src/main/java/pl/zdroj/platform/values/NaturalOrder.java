package pl.zdroj.platform.values;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.lang3.CharUtils;
import org.apache.commons.lang3.StringUtils;

/** Polish alphabetical order, in which 2 comes before 10. */
public final class NaturalOrder {
    public static final Comparator<String> TEXT = Comparator.comparing(NaturalOrder::key);

    private static final String POLISH = "ąćęłńóśźż";
    private static final List<String> AFTER_THEIR_LETTERS =
            List.of("a~", "c~", "e~", "l~", "n~", "o~", "s~", "z~", "z~~");

    private NaturalOrder() {}

    /** A text whose characters sort so. A collator would take a second over a town's customers. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder(text.length() + 4);
        for (int at = 0; at < text.length(); ) {
            int end = at;
            while (end < text.length() && CharUtils.isAsciiNumeric(text.charAt(end))) {
                end++;
            }
            if (end > at) {
                String number = StringUtils.stripStart(text.substring(at, end), "0");
                key.append((char) ('0' + number.length())).append(number);
            } else {
                key.append(letter(Character.toLowerCase(text.charAt(end++))));
            }
            at = end;
        }
        return key.toString();
    }

    private static String letter(char lower) {
        if (CharUtils.isAscii(lower)) {
            return CharUtils.toString(lower);
        }
        return POLISH.indexOf(lower) >= 0
                ? AFTER_THEIR_LETTERS.get(POLISH.indexOf(lower))
                : StringUtils.stripAccents(String.valueOf(lower));
    }
}
