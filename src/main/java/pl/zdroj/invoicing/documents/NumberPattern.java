package pl.zdroj.invoicing.documents;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.values.StoredAs;

/** How numbers look, such as {@code FV/{year}/{month}/{n:5}}. The count starts again whenever the rest changes. */
@StoredAs("text")
public record NumberPattern(String text) {
    private static final Pattern COUNTER = Pattern.compile("\\{n(?::([1-9]))?}");
    private static final String FIXED = "(?:[\\p{L}0-9 /._-]|\\{year}|\\{yy}|\\{month})*";
    private static final Pattern VALID = Pattern.compile(FIXED + COUNTER + FIXED);
    private static final int LONGEST = 50;

    /** A number's place in its series. */
    public record Position(String series, long serial) {}

    public static Optional<NumberPattern> parse(String text) {
        return text.length() <= LONGEST && VALID.matcher(text).matches()
                ? Optional.of(new NumberPattern(text))
                : Optional.empty();
    }

    String series(LocalDate issued) {
        return COUNTER.matcher(dated(issued)).replaceFirst("{n}");
    }

    public String number(LocalDate issued, long serial) {
        return COUNTER.matcher(dated(issued))
                .replaceFirst(counter -> StringUtils.leftPad(
                        Long.toString(serial), Integer.parseInt(requireNonNullElse(counter.group(1), "1")), '0'));
    }

    /** Where a number written out in full stands, if it follows this pattern. */
    public Optional<Position> locate(String number) {
        Function<String, String> fixed = part -> Pattern.quote(part)
                .replace("{year}", "\\E[0-9]{4}\\Q")
                .replace("{yy}", "\\E[0-9]{2}\\Q")
                .replace("{month}", "\\E(?:0[1-9]|1[0-2])\\Q");
        String[] around = COUNTER.split(text, -1);
        Matcher parts = Pattern.compile(
                        "(" + fixed.apply(around[0]) + ")0*([1-9][0-9]{0,11})(" + fixed.apply(around[1]) + ")")
                .matcher(number);
        return parts.matches()
                ? Optional.of(new Position(parts.group(1) + "{n}" + parts.group(3), Long.parseLong(parts.group(2))))
                : Optional.empty();
    }

    private String dated(LocalDate issued) {
        String iso = issued.toString();
        return text.replace("{year}", iso.substring(0, 4))
                .replace("{yy}", iso.substring(2, 4))
                .replace("{month}", iso.substring(5, 7));
    }
}
