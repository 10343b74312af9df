package pl.zdroj.rating;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.zdroj.account.BillingPeriod;
import pl.zdroj.account.Hold;
import pl.zdroj.account.HoldReason;
import pl.zdroj.text.Text;

/** Reasons not to bill a period that lie in rows which are each sound by themselves. */
final class RowFaults {
    /** Claims lapse sooner than this, so a flat rate that reaches further back comes from a mistyped start. */
    private static final int MOST_YEARS_BACK = 5;

    private RowFaults() {}

    static Optional<Hold> doubledWater(Dossier dossier, BillingPeriod period) {
        return dossier.doubledDays().stream()
                .filter(doubled -> doubled.days().overlap(period.days()).isPresent())
                .findFirst()
                .map(doubled -> new Hold(HoldReason.BAD_ROW, doubled.why()));
    }

    /** A metered period needs its readings, which a wrong year does not have. */
    static Optional<Hold> mistypedStart(Dossier dossier, BillingPeriod period, LocalDate today) {
        boolean first = period.days().first().equals(period.account().start());
        return first
                        && period.lastDay().isBefore(today.minusYears(MOST_YEARS_BACK))
                        && !dossier.meters().anyIn(period.days())
                ? Optional.of(Hold.of(
                        HoldReason.BAD_ROW, "hold.old_start", period.account().start(), MOST_YEARS_BACK))
                : Optional.empty();
    }

    /** The same slip by a year or two cannot be told from a late start of billing, so it is only mentioned. */
    static List<Warning> lateStart(BillingPeriod period, LocalDate today) {
        return period.days().first().equals(period.account().start())
                        && period.lastDay().isBefore(today.minusMonths(10))
                ? List.of(new Warning(
                        period.account().id(),
                        Text.of("warning.old_start", period.account().start())))
                : List.of();
    }
}
