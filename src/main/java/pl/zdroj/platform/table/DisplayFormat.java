package pl.zdroj.platform.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.format.CellFormat;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;

/** What a workbook's number format makes of a value. Apache POI draws masks and dates; the rounding is done here, in exact decimals. */
final class DisplayFormat {
    private static final Locale POLISH = Locale.forLanguageTag("pl-PL");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|[_*].");
    private static final Pattern LOCALE = Pattern.compile("\\[\\$-[^]]*]");

    /** Digits, decimals, and a comma for each thousand that the number is divided by. */
    private static final Pattern FIXED = Pattern.compile("[^/eE@]*?[0#?](?:\\.([0#?]*))?(,*)[^0#?/eE@]*");

    /** Digits parted in threes by spaces, which is how Polish formats group thousands. */
    private static final Pattern GROUPED = Pattern.compile("#{1,3}(?:\\\\? ###)*\\\\? ##0(?:;.*)?");

    /** These formats are stored by number, and follow the language of Windows. */
    private static final Map<Integer, String> POLISH_DATES =
            Map.of(14, "dd.mm.yyyy", 15, "dd.mmm.yy", 16, "dd.mmm", 17, "mmm.yy", 22, "dd.mm.yyyy hh:mm");

    static final DisplayFormat GENERAL = new DisplayFormat(0, "General");

    private final String code;
    private final boolean date;
    private final boolean perCent;
    private final boolean belowDetection;
    private final boolean mask;
    private final boolean wrapsText;
    private final int thousands;

    /** Negative where it shows all that there are. */
    private final int decimals;

    private final DataFormatter dates = new DataFormatter(POLISH);

    DisplayFormat(int number, String stored) {
        code = POLISH_DATES.getOrDefault(number, LOCALE.matcher(stored).replaceAll(""));
        String signs = StringUtils.substringBefore(LITERALS.matcher(code).replaceAll(""), ";");
        // Given the whole code, the library takes "M-"0000 for a month.
        date = DateUtil.isADateFormat(number, signs) || signs.matches("(?i)(?!general).*(?:[dy]|mmm).*");
        perCent = signs.contains("%");
        belowDetection = code.matches("[\\\\\"]?<.*");
        Matcher fixed = FIXED.matcher(signs);
        boolean rounds = !date && fixed.matches();
        decimals = rounds ? StringUtils.length(fixed.group(1)) : -1;
        thousands = rounds ? fixed.group(2).length() : 0;
        mask = (rounds || (signs.equalsIgnoreCase("General") && code.length() > signs.length()))
                && !StringUtils.containsAny(signs, ".,%")
                && !code.equals("0")
                && !GROUPED.matcher(code).matches();
        wrapsText = code.contains("@") && !code.contains(";") && !code.equals("@");
    }

    boolean isDate() {
        return date;
    }

    /** 8 for the 0.08 that is shown as 8%. */
    BigDecimal inOwnUnit(BigDecimal stored) {
        return perCent ? stored.movePointRight(2) : stored;
    }

    BigDecimal rounded(BigDecimal number) {
        return decimals < 0 ? number : number.movePointLeft(3 * thousands).setScale(decimals, RoundingMode.HALF_UP);
    }

    /** With no grouping or currency, but with the signs that change its meaning. */
    String plain(BigDecimal shown) {
        return (belowDetection ? "<" : "") + shown.toPlainString() + (perCent ? "%" : "");
    }

    /** A whole number in a format such as {@code 00-000} or {@code "W-"0000}. */
    Optional<String> masked(BigDecimal shown) {
        return mask && shown.signum() >= 0 && shown.scale() <= 0
                ? Optional.of(CellFormat.getInstance(Locale.ROOT, code.replace("General", "0"))
                                .apply(shown)
                                .text)
                        // For a format that it cannot read, the library gives the format itself.
                        .filter(text -> StringUtils.getDigits(text).contains(shown.toPlainString()))
                : Optional.empty();
    }

    String show(String text) {
        return wrapsText && !text.isEmpty()
                ? CellFormat.getInstance(POLISH, code).apply(text).text
                : text;
    }

    String show(LocalDateTime time) {
        return dates.formatRawCellContents(Math.max(0, DateUtil.getExcelDate(time)), -1, code);
    }
}
