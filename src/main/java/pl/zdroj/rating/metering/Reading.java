package pl.zdroj.rating.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.platform.values.Volume;

/**
 * A meter's state at the end of a day.
 *
 * @param quantity for a faulty reading, the agreed use since the reading before
 * @param byCustomer true if the customer gave it, and otherwise none
 */
@StoredAs("date value status quantity byCustomer")
public record Reading(
        LocalDate date,
        Volume value,
        Status status,
        @Nullable Volume quantity,
        @Nullable Boolean byCustomer) {
    /** A reading so near a period's end is taken for its closing one. */
    public static final int WINDOW_DAYS = 10;

    public Reading confirmed() {
        return new Reading(date, value, Status.CONFIRMED, null, byCustomer);
    }

    /** Whether its dial still stands where it did when the meter was found faulty. That is no use of zero, even if checked. */
    public boolean isStuckSince(Reading earlier) {
        return (status == Status.OK || status == Status.CONFIRMED) && earlier.isStuckAt(value.m3());
    }

    /** Whether this one found the meter faulty, at just that figure. */
    public boolean isStuckAt(BigDecimal shown) {
        return isFaulty() && value.m3().compareTo(shown) == 0;
    }

    public Reading faulty() {
        return new Reading(date, value, Status.FAULTY, quantity, byCustomer);
    }

    public enum Status implements Labelled {
        OK,
        /** Checked, although odd. */
        CONFIRMED,
        /** Set by the office. */
        AGREED,
        FAULTY,
        /** Estimated and billed by the previous system, so the next one may be lower. */
        ESTIMATED;

        @Override
        public Text label() {
            return Text.of("reading." + code());
        }
    }

    public boolean isFaulty() {
        return status == Status.FAULTY;
    }

    /** Whether the use up to it is unknown and has to be estimated. */
    boolean leavesUseUnknown() {
        return isFaulty() && quantity == null;
    }

    /** Whether anybody saw it on the dial. */
    boolean wasRead() {
        return status != Status.AGREED && status != Status.ESTIMATED;
    }

    boolean isVouchedFor() {
        return status == Status.CONFIRMED || status == Status.AGREED;
    }
}
