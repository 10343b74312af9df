package pl.zdroj.platform.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Volume;

/** A language of the messages, with its way of writing numbers and dates. */
public enum Language {
    POLISH("pl", ',', "\u00a0"),
    ENGLISH("en", '.', "");

    private static final int SHORTEST_GROUPED = 5;

    private final String tag;
    private final char decimalMark;
    private final String groupMark;

    Language(String tag, char decimalMark, String groupMark) {
        this.tag = tag;
        this.decimalMark = decimalMark;
        this.groupMark = groupMark;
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
        String plain = number.toPlainString();
        int firstDigit = number.signum() < 0 ? 1 : 0;
        int point = plain.indexOf('.');
        int whole = point < 0 ? plain.length() : point;
        if (whole - firstDigit < SHORTEST_GROUPED) {
            return plain.replace('.', decimalMark);
        }
        StringBuilder text = new StringBuilder(plain.replace('.', decimalMark));
        for (int at = whole - 3; at > firstDigit; at -= 3) {
            text.insert(at, groupMark);
        }
        return text.toString();
    }

    /** 16.11.2026 in Polish, and 2026-11-16 in English. */
    public String date(LocalDate day) {
        return this == ENGLISH
                ? day.toString()
                : (day.getDayOfMonth() < 10 ? "0" : "") + day.getDayOfMonth() + (day.getMonthValue() < 10 ? ".0" : ".")
                        + day.getMonthValue() + "." + day.getYear();
    }

    public String format(Object value) {
        if (value instanceof String plain) {
            return plain;
        } else if (value instanceof Text text) {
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
            return Spelling.word(keyword.code()).in(this);
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(this::format).collect(Collectors.joining(", "));
        }
        return value.toString();
    }
}
