package pl.zdroj.bank;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** The payer and the title in an MT940 description, which each bank lays out in its own way. */
final class Subfields {
    private static final Pattern FIRST_MARKER = Pattern.compile("([~?><^])(?:00|20)");
    private static final Pattern KEY =
            Pattern.compile("(?:^|;) *(ID IPH|Z RACH\\.|NA RACH\\.|OD|DLA|TYT\\.|TNR|DATA STEMPLA|WALUTA):");
    /** The byte 0xFF, which stands for an empty subfield, as each code page shows it. */
    private static final Pattern FILLER = Pattern.compile("[\u00a0\u02d9\u00ff\ufffd]");

    private Subfields() {}

    static Statement.Details of(String description) {
        String text = FILLER.matcher(description).replaceAll(" ");
        if (KEY.matcher(text).find()) {
            Map<String, String> keys = split(text, KEY);
            String payerId = StringUtils.getDigits(keys.getOrDefault("ID IPH", ""));
            return new Statement.Details(
                    keys.getOrDefault("OD", ""),
                    StringUtils.stripEnd(keys.getOrDefault("TYT.", ""), "; "),
                    List.of(payerId, text));
        }
        Matcher marker = FIRST_MARKER.matcher(text);
        if (!marker.find()) {
            return new Statement.Details("", text, List.of(text));
        }
        Map<String, String> fields = split(text, Pattern.compile(Pattern.quote(marker.group(1)) + "([0-9]{2})"));
        String title = joined(fields, 20, 28);
        return new Statement.Details(joined(fields, 32, 33), title, List.of(String.join("|", fields.values()), title));
    }

    private static Map<String, String> split(String text, Pattern marker) {
        Map<String, String> fields = new TreeMap<>();
        List<MatchResult> marks = marker.matcher(text).results().toList();
        for (int i = 0; i < marks.size(); i++) {
            fields.merge(
                    marks.get(i).group(1),
                    text.substring(
                            marks.get(i).end(),
                            i + 1 < marks.size() ? marks.get(i + 1).start() : text.length()),
                    String::concat);
        }
        return fields;
    }

    /** Text is cut into subfields anywhere, even within a number. */
    private static String joined(Map<String, String> fields, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> fields.getOrDefault(Integer.toString(number), ""))
                .collect(joining());
    }
}
