package pl.zdroj.platform.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Files of message patterns with {@code {0}}-style places. Unlike {@code MessageFormat}, it gives apostrophes and
 * other braces no meaning, and never reads a place out of the user's own text.
 */
public final class Bundle {
    private static final List<String> TOPICS = List.of(
            "rules",
            "input",
            "working",
            "report",
            "cli",
            "delivery",
            "money",
            "operation",
            "console",
            "forms",
            "portal",
            "board",
            "tables",
            "storage",
            "payments",
            "matching",
            "bank",
            "cash",
            "tariffs",
            "slips",
            "debts",
            "moving");
    private static final Bundle POLISH = new Bundle(TOPICS, Language.POLISH);
    private static final Bundle ENGLISH = new Bundle(TOPICS, Language.ENGLISH);

    private final Language language;
    private final Map<String, String> patterns = new HashMap<>();

    public Bundle(List<String> topics, Language language) {
        this.language = language;
        topics.forEach(topic ->
                patterns.putAll(Resources.properties("/text/" + topic + "_" + language.tag() + ".properties")));
    }

    public static Bundle messages(Language language) {
        return language == Language.POLISH ? POLISH : ENGLISH;
    }

    Set<String> keys() {
        return Set.copyOf(patterns.keySet());
    }

    String pattern(String key) {
        String pattern = patterns.get(key);
        if (pattern == null) {
            throw missing(key);
        }
        return pattern;
    }

    static IllegalArgumentException missing(String key) {
        return new IllegalArgumentException(
                "No message " + key + ". Add it to a file in src/main/resources/text, in both _pl and _en.");
    }

    public String format(String key, Object... arguments) {
        String pattern = pattern(key);
        if (pattern.indexOf('{') < 0) {
            return pattern;
        }
        StringBuilder text = new StringBuilder(2 * pattern.length());
        int done = 0;
        for (int at = pattern.indexOf('{'); at >= 0; at = pattern.indexOf('{', at + 1)) {
            if (pattern.startsWith("}", at + 2) && Character.isDigit(pattern.charAt(at + 1))) {
                text.append(pattern, done, at).append(language.format(arguments[pattern.charAt(at + 1) - '0']));
                done = at + 3;
            }
        }
        return text.append(pattern, done, pattern.length()).toString();
    }
}
