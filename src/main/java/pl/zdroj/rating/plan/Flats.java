package pl.zdroj.rating.plan;

import java.time.LocalDate;
import java.util.List;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.pricing.FlatsDraw;
import pl.zdroj.rating.schedule.BillingSchedule;
import pl.zdroj.tariffs.model.Service;

/** A building's flats, as they stand once their own plans are carried out. */
record Flats(String building, List<AccountPeriods> flats, Rules rules) {
    private static final int NAMED = 5;

    /** What they drew in the building's period, unless one of them has yet to be billed for it. */
    Outcome<FlatsDraw> awaited(DayRange period) {
        List<String> unbilled = flats.stream()
                .filter(flat -> isUnbilledBy(flat, period.last()))
                .map(flat -> flat.data().id())
                .toList();
        return unbilled.isEmpty()
                ? Outcome.of(drawn(period))
                : Outcome.held(
                        HoldReason.BUILDING_WAITING, "hold.building_waiting", period, Text.firstOf(unbilled, NAMED));
    }

    private boolean isUnbilledBy(AccountPeriods flat, LocalDate day) {
        if (flat.data().rows().isEmpty()) {
            return !flat.data().rejectedRows().isEmpty();
        }
        return new BillingSchedule(flat.data(), rules)
                .after(flat.carryOver())
                .map(BillingSchedule.Next::period)
                .filter(next -> building.equals(next.account().supply().building())
                        && !next.lastDay().isAfter(day))
                .isPresent();
    }

    FlatsDraw drawn(DayRange period) {
        Volume water = Volume.ZERO;
        int count = 0;
        for (AccountPeriods flat : flats) {
            List<Bill> bills = flat.billsEndingIn(period).stream()
                    .filter(bill -> building.equals(bill.account().supply().building()))
                    .toList();
            water = water.plus(Volume.sum(bills, bill -> bill.usage().total(Service.WATER)));
            count += bills.isEmpty() ? 0 : 1;
        }
        return new FlatsDraw(water, count);
    }

    /** The earliest day from which the building's own invoices may have to follow the flats'. */
    LocalDate changedFrom() {
        return flats.stream().flatMap(flat -> flat.changedFrom().stream()).reduce(Days.NEVER, Days::earlier);
    }
}
