package pl.zdroj.platform.table;

import static java.util.stream.Collectors.toSet;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import pl.zdroj.platform.text.Resources;

/** The Polish and other spellings of headers and keywords. Case, accents and punctuation do not matter. */
public final class Vocabulary {
    private static final Pattern REMARK = Pattern.compile("[(\\[][^)\\]]*[)\\]]");
    /** Remarks that make it another column: a gross price, an earlier reading, a quantity in litres. */
    private static final Pattern SIGNIFICANT_REMARK = Pattern.compile(
            "(?i)\\b(?:brutto|gross|poprzedni\\w*|previous|litr\\w*|liters?)\\b|(?<=^.)(?:l|dm[3³])(?=.$)");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("^([0-9]+),([0-9]+)$");

    private static final Map<String, List<String>> HEADERS = load("headers");
    private static final Map<String, List<String>> WORDS = load("words");
    private static final Map<String, List<String>> CHOICES = load("choices");
    private static final Map<String, String> MEANINGS = meanings();
    private static final Map<String, Set<String>> SPELLINGS = new ConcurrentHashMap<>();

    private Vocabulary() {}

    /** Each column's other headers. */
    public static Map<String, List<String>> headers() {
        return HEADERS;
    }

    /** Each keyword's other spellings. */
    static Map<String, List<String>> words() {
        return WORDS;
    }

    /** The keyword that a cell spells, or else its text in lower case; 2,5 and 2.5 are one word. */
    public static String word(String text) {
        String lower =
                DECIMAL_COMMA.matcher(text.strip().toLowerCase(Locale.ROOT)).replaceFirst("$1.$2");
        return WORDS.containsKey(lower) ? lower : MEANINGS.getOrDefault(tight(lower), lower);
    }

    /** Each keyword's spellings that count only where it is one of the choices. */
    static Map<String, List<String>> choices() {
        return CHOICES;
    }

    /** Like {@link #word}, in a place that takes only some keywords. */
    public static String choice(String text, List<String> allowed) {
        String word = word(text);
        return allowed.contains(word)
                ? word
                : allowed.stream()
                        .filter(keyword -> CHOICES.getOrDefault(keyword, List.of()).stream()
                                .anyMatch(spelling -> tight(spelling).equals(tight(text))))
                        .findFirst()
                        .orElse(word);
    }

    /** A header without its unit or remark, such as {@code stan} for {@code Stan [m³]}. */
    static String header(String text) {
        return fold(REMARK.matcher(text).replaceAll(remark -> {
            Matcher significant = SIGNIFICANT_REMARK.matcher(remark.group());
            return significant.find() ? " " + significant.group() + " " : "";
        }));
    }

    public static boolean means(String header, String column) {
        return meantBy(header).test(column);
    }

    /** For trying one header against many columns. */
    static Predicate<String> meantBy(String header) {
        String spelling = tight(header);
        return column ->
                SPELLINGS.computeIfAbsent(column, Vocabulary::spellings).contains(spelling);
    }

    private static Set<String> spellings(String column) {
        return Stream.concat(Stream.of(column), HEADERS.getOrDefault(column, List.of()).stream())
                .map(Vocabulary::tight)
                .collect(toSet());
    }

    /** Lower case, no accents, and underscores between words. Every header is folded many times, so this uses no pattern. */
    public static String fold(String text) {
        String lower = Normalizer.normalize(text.toLowerCase(Locale.ROOT).replace('ł', 'l'), Normalizer.Form.NFKD);
        StringBuilder folded = new StringBuilder(lower.length());
        boolean gap = false;
        for (int i = 0; i < lower.length(); i += Character.charCount(lower.codePointAt(i))) {
            int character = lower.codePointAt(i);
            if (Character.isLetterOrDigit(character)) {
                folded.append(gap && !folded.isEmpty() ? "_" : "").appendCodePoint(character);
                gap = false;
            } else if (Character.getType(character) != Character.NON_SPACING_MARK) {
                gap = true;
            }
        }
        return folded.toString();
    }

    private static String tight(String text) {
        return fold(text).replace("_", "");
    }

    /** The known name that a slip of the finger would turn into this one. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String typed = fold(name);
        ToIntFunction<String> distance = other -> slips(typed, fold(other));
        return known.stream()
                .filter(other -> distance.applyAsInt(other) <= (other.length() > 5 ? 2 : 1))
                .min(Comparator.comparingInt(distance));
    }

    /** Two letters swapped are one slip. */
    private static int slips(String typed, String known) {
        boolean sameLetters = Arrays.equals(
                typed.chars().sorted().toArray(), known.chars().sorted().toArray());
        return LevenshteinDistance.getDefaultInstance().apply(typed, known) - (sameLetters ? 1 : 0);
    }

    private static Map<String, String> meanings() {
        Map<String, String> meanings = new HashMap<>();
        WORDS.forEach((word, others) -> {
            meanings.put(tight(word), word);
            others.forEach(other -> meanings.put(tight(other), word));
        });
        return meanings;
    }

    private static Map<String, List<String>> load(String name) {
        Map<String, List<String>> spellings = new TreeMap<>();
        Resources.properties("/table/" + name + ".properties")
                .forEach((key, others) -> spellings.put(key, List.of(others.split(", "))));
        return Collections.unmodifiableMap(spellings);
    }
}
