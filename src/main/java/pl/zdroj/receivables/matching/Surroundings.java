package pl.zdroj.receivables.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.receivables.matching.Mention.Standing;

/** What stands beside a number in a title: more of the same number, or the rest of a list. */
final class Surroundings {
    /** After a quantity, or a date's day. */
    static final String UNIT =
            "\\s*(?:z[łl](?:ot\\p{L}*)?|pln|gr|m3|m³|m-?c\\p{L}?|mies\\p{L}*|rat[aey]?|cz|cz[ęe][śs][ćc]i?"
                    + "|kw|kwarta\\p{L}+|os|os[oó]by?|szt|dni|stycznia|lutego|marca|kwietnia|maja|czerwca|lipca|sierpnia"
                    + "|wrze[śs]nia|pa[źz]dziernika|listopada|grudnia)(?!\\p{L})";

    static final String AND = "\\s*(?:[+&]|(?:,\\s*)?(?:i|oraz)(?!\\p{L}))\\s*";
    static final String TO = "\\s*(?:\\p{Pd}|\\.{2,3}|do(?!\\p{L}))\\s*";

    private static final String BETWEEN = "(?:(?<and>" + AND + ")|(?<to>" + TO + ")|\\s*[,;]\\s*|\\s+)(?:nr\\.?\\s*)?";

    /** Not the beginning of a date, a period, a postcode or an amount. */
    private static final String ITEM_END = "(?![0-9]|[./][0-9]|-[0-9]{1,2}[./-][0-9]|(?<=\\b[0-9]{2})-[0-9]{3}\\b"
            + "|(?<=\\b[0-9]{1,2}) 20[2-9][0-9]\\b|(?:,[0-9]{1,2})?" + UNIT + "|(?!i[ 0-9])\\p{L})";

    private static final Pattern DIGITS_BEFORE = Pattern.compile("[0-9][/_-]$");
    private static final Pattern DIGITS_AFTER = Pattern.compile("[/._-]?[0-9]|,[0-9]{2}(?![0-9])");
    private static final Pattern WORD_BEFORE = Pattern.compile("(?<!\\p{L})(\\p{L}++)[/_-]?$");
    private static final Pattern WORD_AFTER = Pattern.compile("[/_-]?(\\p{L}+)");

    /** One letter is a series' code sooner than a word, but for "rok" and "i". */
    private static final Pattern CODE = Pattern.compile("(?i)[^ri]|i{2,3}|i?[vx]|[vx]i+");

    private static final Pattern YEAR = Pattern.compile("20[2-9][0-9]");
    private static final int LONGEST_RANGE = 500;

    private Surroundings() {}

    /** @param end of its last item */
    record Following(List<Mention> items, int end) {}

    /** For the further items of a list, each of which may repeat some of what stands around the first one's digits. */
    static Pattern item(String before, String after) {
        return Pattern.compile("(?iu)" + BETWEEN + before + "(?<n>[0-9]{1,12})" + after + ITEM_END);
    }

    /** The numbers listed after the one that ends here, with those that a range spans. */
    static Following listed(String text, int end, String first, Pattern item, Function<String, List<String>> spell) {
        List<Mention> items = new ArrayList<>();
        Matcher next = item.matcher(text).useTransparentBounds(true);
        String last = first;
        int at = end;
        while (next.region(at, text.length()).lookingAt()
                && (next.group("and") != null || !isYear(next.group("n"), last))) {
            String number = next.group("n");
            if (next.group("to") != null && items.size() < LONGEST_RANGE) {
                between(last, number)
                        .forEach(inner -> items.add(new Mention(inner, spell.apply(inner), Standing.LISTED)));
            }
            items.add(new Mention(
                    number, spell.apply(number), next.group("and") == null ? Standing.LISTED : Standing.WHOLE));
            last = number;
            at = next.end();
        }
        return new Following(items, at);
    }

    /** In a list of neighbours, such as "2025, 2026", it is one of them. */
    private static boolean isYear(String number, String before) {
        return YEAR.matcher(number).matches() && !YEAR.matcher(before).matches();
    }

    private static List<String> between(String first, String last) {
        if (!first.matches("[0-9]{1,12}") || Long.parseLong(last) - Long.parseLong(first) > LONGEST_RANGE) {
            return List.of();
        }
        return LongStream.range(Long.parseLong(first) + 1, Long.parseLong(last))
                .mapToObj(number -> StringUtils.leftPad(Long.toString(number), first.length(), '0'))
                .toList();
    }

    static boolean isJoinedBefore(String text, int start) {
        Matcher word = WORD_BEFORE.matcher(text).region(0, start);
        return DIGITS_BEFORE.matcher(text).region(0, start).find() || (word.find() && isCode(word.group(1)));
    }

    static boolean isJoinedAfter(String text, int end) {
        Matcher word = WORD_AFTER.matcher(text).region(end, text.length());
        return DIGITS_AFTER.matcher(text).region(end, text.length()).lookingAt()
                || (word.lookingAt() && isCode(word.group(1)));
    }

    private static boolean isCode(String word) {
        return CODE.matcher(word).matches() || !PlainWords.has(word);
    }
}
