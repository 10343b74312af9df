package pl.zdroj.rating.schedule;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.bill.Rules;

/** Reasons not to bill a period that lie in rows which are each sound by themselves. */
public final class RowFaults {
    /** Claims lapse sooner than this, so a flat rate that reaches further back comes from a mistyped start. */
    private static final int MOST_YEARS_BACK = 5;

    private static final String REJECTED = "hold.bad_row";

    private RowFaults() {}

    static boolean isBuilding(AccountData data) {
        return data.flats().stream()
                .flatMap(flat -> flat.rows().stream())
                .anyMatch(row -> data.id().equals(row.supply().building()));
    }

    /** @param before where the account stood before the period */
    public static Optional<Hold> in(AccountData data, BillingPeriod period, CarryOver before) {
        if (period.account().arranged().readEvery() != null && isBuilding(data)) {
            return Optional.of(Hold.of(HoldReason.BAD_ROW, "hold.building_read_every"));
        }
        return data.ties().doubledDays().stream()
                .filter(doubled -> doubled.days().overlap(period.days()).isPresent()
                        && data.meters().toBill(period, before.meters()).stream()
                                .anyMatch(log -> log.meter().id().equals(doubled.meter())))
                .findFirst()
                .map(doubled -> new Hold(HoldReason.BAD_ROW, doubled.why()))
                .or(() -> before.billedTo() == null ? Takeover.billedAlready(data, period) : Optional.empty());
    }

    /** A metered period needs its readings, which a wrong year does not have. */
    public static Optional<Hold> mistypedStart(AccountData data, BillingPeriod period, LocalDate today) {
        boolean first = period.days().first().equals(period.account().contract().start());
        return first
                        && period.lastDay().isBefore(today.minusYears(MOST_YEARS_BACK))
                        && !data.meters().anyIn(period.days())
                ? Optional.of(Hold.of(
                        HoldReason.BAD_ROW,
                        "hold.old_start",
                        period.account().contract().start(),
                        MOST_YEARS_BACK))
                : Optional.empty();
    }

    /** Such a charge is rejected when it comes in, but its account or its item may change afterwards. */
    public static Optional<Hold> recurringWithNoPeriods(AccountData data, Rules rules) {
        return data.charges().all().stream()
                .filter(charge -> rules.office().recurs(charge.item())
                        && data.rows().stream().noneMatch(row -> row.contract().hasPeriods()))
                .findFirst()
                .map(charge -> Hold.of(HoldReason.BAD_ROW, "hold.no_periods_to_recur", charge.id(), data.id()));
    }

    public static Hold forRejectedRows(List<Text> rows) {
        return Hold.of(HoldReason.BAD_ROW, REJECTED, Text.join(" ", rows));
    }

    public static boolean isForRejectedRows(Hold hold) {
        return hold.reason() == HoldReason.BAD_ROW && hold.message().isOf(REJECTED);
    }
}
