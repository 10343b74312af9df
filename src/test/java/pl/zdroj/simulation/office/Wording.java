package pl.zdroj.simulation.office;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A Polish text for a customer, read by its numbers and dates rather than by its words. */
public record Wording(String text) {
    private static final String DAY = "(\\d\\d\\.\\d\\d\\.\\d{4})";
    private static final String AMOUNT = "([-−]?\\d{1,3}(?: ?\\d{3})*,\\d\\d)";
    private static final String NUMBER = "([A-Z]+/\\d{4}/\\d+)";
    private static final DateTimeFormatter POLISH = DateTimeFormatter.ofPattern("dd.MM.yyyy");
    private static final Pattern ANY_DAY = Pattern.compile(DAY);
    private static final Pattern PERIOD = Pattern.compile(DAY + " ?– ?" + DAY);
    private static final Pattern BAR = Pattern.compile("(?<![\\d.,])(0[1-9]|1[0-2])\\.(2\\d)(?![\\d.,])");
    private static final Pattern ARREAR = Pattern.compile(
            "(\\S+/\\d+|Koszty \\d+)(?:, KSeF [-\\dA-F ]+?)? " + DAY + " \\d+ " + AMOUNT + " " + AMOUNT);
    private static final Pattern INTEREST = Pattern.compile(
            NUMBER + " (?:" + DAY + " \\p{L}+ " + DAY + " ?– ?" + DAY + " [^%]+%|[\\p{L} ]+) " + AMOUNT);

    public Wording {
        text = text.replaceAll("[\\h\\v]+", " ");
    }

    /** A debt, as a letter or the customer's card lists it. */
    public record Owed(String reference, LocalDate due, BigDecimal open) {}

    /** @param from the first day that bears it; the last of all days for what an earlier note has charged */
    public record Interest(String on, LocalDate from, BigDecimal amount) {}

    public boolean names(String name) {
        return Pattern.compile(Pattern.quote(name) + "(?![\\p{L}\\d-])")
                .matcher(text)
                .find();
    }

    public List<LocalDate> days() {
        return all(ANY_DAY, found -> day(found, 1));
    }

    /** The first day of each span of days. */
    public List<LocalDate> periods() {
        return all(PERIOD, found -> day(found, 1));
    }

    /** The months under the bars of an invoice's chart. */
    public List<YearMonth> charted() {
        return all(BAR, found -> YearMonth.parse("20" + found.group(2) + "-" + found.group(1)));
    }

    public List<Owed> arrears() {
        return all(ARREAR, found -> new Owed(found.group(1), day(found, 2), Page.amount(found.group(4))));
    }

    public List<Interest> interest() {
        return all(
                INTEREST,
                found -> new Interest(
                        found.group(1),
                        found.group(3) == null ? LocalDate.MAX : day(found, 3),
                        Page.amount(found.group(5))));
    }

    /** Whether it prints that amount anywhere. */
    public boolean prints(BigDecimal amount) {
        return all(Pattern.compile(AMOUNT), found -> Page.amount(found.group())).contains(amount);
    }

    private <T> List<T> all(Pattern pattern, Function<MatchResult, T> reading) {
        return pattern.matcher(text).results().map(reading).toList();
    }

    private static LocalDate day(MatchResult found, int group) {
        return LocalDate.parse(found.group(group), POLISH);
    }
}
