package pl.zdroj.testing;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.metering.Reading;

/** Short ways to write the values in a test that is worked by hand. */
public final class Figures {
    private Figures() {}

    /** With no year, one of 2026; none for no text. */
    public static LocalDate day(String text) {
        return text == null ? null : LocalDate.parse(text.length() == 5 ? "2026-" + text : text);
    }

    public static DayRange days(String first, String last) {
        return new DayRange(day(first), day(last));
    }

    public static BigDecimal number(String text) {
        return text == null ? null : new BigDecimal(text);
    }

    public static Volume m3(String amount) {
        return new Volume(number(amount));
    }

    public static Money zloty(String amount) {
        return new Money(number(amount));
    }

    /** A day, a value, and perhaps a status and an agreed quantity. */
    public static Reading reading(String text) {
        String[] cells = StringUtils.split(text);
        Reading.Status status = cells.length > 2 ? Keyword.of(Reading.Status.class, cells[2]) : Reading.Status.OK;
        return new Reading(day(cells[0]), m3(cells[1]), status, cells.length > 3 ? m3(cells[3]) : null, null);
    }
}
