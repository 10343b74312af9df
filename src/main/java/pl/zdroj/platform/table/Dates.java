package pl.zdroj.platform.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.zdroj.platform.values.Days;

/** Reads dates as people type them. The day comes before the month, unless the year comes first. */
public final class Dates {
    static final LocalDate EXCEL_DAY_ZERO = LocalDate.of(1899, 12, 30);

    /** What older systems export for "no end". */
    static final LocalDate OPEN_END = LocalDate.of(9999, 12, 31);

    private static final String REST =
            "(?: ?r\\.?| roku)?(?:(?:T|,? )(?:godz\\. )?(?<time>[0-9]{1,2}:[0-9]{2}(?::[0-9]{2})?)(?:[.,][0-9]{1,9})?"
                    + "(?: ?[AP]M)? ?(?<zone>Z|UTC|[+-][0-9]{2}:?[0-9]{2})?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile(
            "(?i)(?<year>[0-9]{4})(?<mark>[-./]?)(?<month>[0-9]{2}|(?<=[-./])[0-9])\\k<mark>(?<day>[0-9]{2}|(?<=[-./])[0-9])"
                    + REST);
    private static final Pattern DAY_FIRST = Pattern.compile(
            "(?iu)(?<day>[0-9]{1,2})(?<mark>[-./ ]) ?(?<month>[0-9]{1,2}|\\p{L}{1,12})\\k<mark> ?(?<year>[0-9]{4})"
                    + REST);
    /** Each month by its Polish name, its English one, and its Roman numeral. */
    private static final List<Pattern> MONTHS = Stream.of(
                    "sty.*|jan.*|i",
                    "lut.*|feb.*|ii",
                    "mar.*|iii",
                    "kwi.*|apr.*|iv",
                    "maj.*|may|v",
                    "cze.*|jun.*|vi",
                    "lip.*|jul.*|vii",
                    "sie.*|aug.*|viii",
                    "wrz.*|sep.*|ix",
                    "paz.*|oct.*|x",
                    "lis.*|nov.*|xi",
                    "gru.*|dec.*|xii")
            .map(Pattern::compile)
            .toList();

    private static final int FIRST_YEAR = 1901;
    private static final int LAST_YEAR = 2999;

    private Dates() {}

    /** What one date proves about the order of day and month in its file. */
    enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        UNKNOWN
    }

    public static Optional<LocalDate> parse(String text) {
        return anyDay(text).filter(day -> day.getYear() >= FIRST_YEAR && day.getYear() <= LAST_YEAR);
    }

    /** Such as 2026-11. */
    public static Optional<YearMonth> month(String text) {
        return parse(text + "-01").map(YearMonth::from);
    }

    static Optional<LocalDate> anyDay(String text) {
        if (isIso(text)) {
            try {
                return Optional.of(LocalDate.of(
                        Integer.parseInt(text, 0, 4, 10),
                        Integer.parseInt(text, 5, 7, 10),
                        Integer.parseInt(text, 8, 10, 10)));
            } catch (DateTimeException noSuchDay) {
                return Optional.empty();
            }
        }
        Matcher parts = YEAR_FIRST.matcher(text);
        if (!parts.matches() && !parts.usePattern(DAY_FIRST).reset().matches()) {
            return Optional.empty();
        }
        try {
            LocalDate day = LocalDate.of(
                    Integer.parseInt(parts.group("year")),
                    monthNumber(parts.group("month")),
                    Integer.parseInt(parts.group("day")));
            return Optional.of(
                    parts.group("zone") == null ? day : inPoland(day, parts.group("time"), parts.group("zone")));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** Nearly every date is written so, and the patterns would take a tenth of the time of reading a file. */
    private static boolean isIso(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean fits = (i == 4 || i == 7) ? c == '-' : (c >= '0' && c <= '9');
            if (!fits) {
                return false;
            }
        }
        return text.length() == 10;
    }

    static Order order(String text) {
        if (isIso(text)) {
            return Order.UNKNOWN;
        }
        Matcher parts = DAY_FIRST.matcher(text);
        if (!parts.matches() || !Character.isDigit(parts.group("month").charAt(0))) {
            return Order.UNKNOWN;
        }
        boolean firstIsMonth = Integer.parseInt(parts.group("day")) <= MONTHS.size();
        boolean secondIsMonth = Integer.parseInt(parts.group("month")) <= MONTHS.size();
        if (firstIsMonth == secondIsMonth) {
            return Order.UNKNOWN;
        }
        return firstIsMonth ? Order.MONTH_FIRST : Order.DAY_FIRST;
    }

    private static int monthNumber(String text) {
        String name = Character.isDigit(text.charAt(0)) ? "" : Vocabulary.fold(text);
        return name.isEmpty()
                ? Integer.parseInt(text)
                : IntStream.range(0, MONTHS.size())
                                .filter(i -> MONTHS.get(i).matcher(name).matches())
                                .findFirst()
                                .orElse(-1)
                        + 1;
    }

    private static LocalDate inPoland(LocalDate day, String time, String zone) {
        return day.atTime(LocalTime.parse(time.indexOf(':') == 1 ? "0" + time : time))
                .atZone(ZoneId.of(zone.toUpperCase(Locale.ROOT)))
                .withZoneSameInstant(Days.POLAND)
                .toLocalDate();
    }
}
