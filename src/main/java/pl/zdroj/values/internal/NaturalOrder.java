package pl.zdroj.values.internal;

import java.text.Collator;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;

/** Polish alphabetical order, in which 2 comes before 10. */
public final class NaturalOrder {
    private static final Pattern NUMBER = Pattern.compile("[0-9]+");
    private static final int DIGITS = 12;

    public static final Comparator<String> TEXT =
            Comparator.comparing(NaturalOrder::padded, Collator.getInstance(Locale.forLanguageTag("pl")));

    private NaturalOrder() {}

    private static String padded(String text) {
        return NUMBER.matcher(text)
                .replaceAll(number ->
                        "0".repeat(Math.max(0, DIGITS - number.group().length())) + number.group());
    }
}
