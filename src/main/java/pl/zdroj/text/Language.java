package pl.zdroj.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Keyword;
import pl.zdroj.values.Money;
import pl.zdroj.values.Volume;

/** A language of the messages, with its way of writing numbers and dates. */
public enum Language {
    POLISH("pl", ',', "\u00a0", "dd.MM.uuuu"),
    ENGLISH("en", '.', "", "uuuu-MM-dd");

    private static final int SHORTEST_GROUPED = 5;

    private final String tag;
    private final char decimalMark;
    private final String groupMark;
    private final String datePattern;

    Language(String tag, char decimalMark, String groupMark, String datePattern) {
        this.tag = tag;
        this.decimalMark = decimalMark;
        this.groupMark = groupMark;
        this.datePattern = datePattern;
    }

    /** Polish for a Polish locale name such as {@code pl_PL.UTF-8}, English for any other. */
    public static Language ofLocale(String locale) {
        return locale.toLowerCase(Locale.ROOT).startsWith(POLISH.tag) ? POLISH : ENGLISH;
    }

    public String tag() {
        return tag;
    }

    /** With exactly the decimals that the number has. */
    public String number(BigDecimal number) {
        String plain = number.abs().toPlainString();
        int point = plain.indexOf('.');
        int whole = point < 0 ? plain.length() : point;
        StringBuilder text = new StringBuilder(plain.replace('.', decimalMark));
        if (whole >= SHORTEST_GROUPED) {
            for (int at = whole - 3; at > 0; at -= 3) {
                text.insert(at, groupMark);
            }
        }
        return number.signum() < 0 ? "-" + text : text.toString();
    }

    public String date(LocalDate day) {
        return day.format(Formats.DATES.computeIfAbsent(datePattern, DateTimeFormatter::ofPattern));
    }

    public String format(Object value) {
        if (value instanceof Text text) {
            return text.in(this);
        } else if (value instanceof BigDecimal number) {
            return number(number);
        } else if (value instanceof Money money) {
            return number(money.zloty());
        } else if (value instanceof Volume volume) {
            return number(volume.m3());
        } else if (value instanceof LocalDate day) {
            return date(day);
        } else if (value instanceof DayRange days) {
            return date(days.first()) + " – " + date(days.last());
        } else if (value instanceof Keyword keyword) {
            return keyword.code();
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(this::format).collect(Collectors.joining(", "));
        }
        return value.toString();
    }

    private static final class Formats {
        static final Map<String, DateTimeFormatter> DATES = new ConcurrentHashMap<>();
    }
}
