package pl.zdroj.rating.schedule;

import java.time.LocalDate;
import java.util.Optional;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.bill.AccountData;

/** Reasons not to bill a new period whose water would be paid for by both a flat and its building. */
public final class BuildingFaults {
    private BuildingFaults() {}

    public static Optional<Hold> in(AccountData data, BillingPeriod period) {
        return Optional.ofNullable(period.account().supply().building())
                .filter(data.ties().unknownBuildings()::contains)
                .map(building -> Hold.of(HoldReason.BAD_ROW, "hold.unknown_building", building))
                .or(() -> flatOutOfStep(data, period));
    }

    /** A flat that is billed more often is in step, if its periods fill the building's. */
    private static Optional<Hold> flatOutOfStep(AccountData data, BillingPeriod period) {
        int cycle = period.account().contract().cycle();
        return data.flats().stream()
                .filter(flat -> !flat.rows().isEmpty())
                .map(flat -> new AccountRows(flat.rows()).on(period.lastDay()))
                .filter(flat -> data.id().equals(flat.supply().building())
                        && flat.contract().hasPeriods()
                        && cycle % flat.contract().cycle() != 0
                        && isInMidPeriod(flat, period.lastDay()))
                .findFirst()
                .map(flat -> Hold.of(
                        HoldReason.BAD_ROW,
                        "hold.other_cycle",
                        flat.id(),
                        flat.contract().cycle(),
                        cycle));
    }

    private static boolean isInMidPeriod(Account flat, LocalDate day) {
        return !flat.contract().start().isAfter(day)
                && (flat.contract().end() == null || flat.contract().end().isAfter(day))
                && flat.contract().billingCycle().wholePeriodOf(day).last().isAfter(day);
    }
}
