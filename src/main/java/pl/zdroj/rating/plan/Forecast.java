package pl.zdroj.rating.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.FeeShare;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.MeterRole;
import pl.zdroj.rating.metering.Meters;
import pl.zdroj.rating.pricing.ChargeLines;
import pl.zdroj.rating.pricing.FlatsDraw;
import pl.zdroj.rating.pricing.PeriodInputs;
import pl.zdroj.rating.pricing.PeriodRater;
import pl.zdroj.rating.pricing.RatedPeriod;
import pl.zdroj.rating.schedule.BillingSchedule;
import pl.zdroj.rating.schedule.BuildingFaults;
import pl.zdroj.rating.schedule.Newcomer;
import pl.zdroj.rating.schedule.RowFaults;
import pl.zdroj.rating.schedule.Takeover;
import pl.zdroj.tariffs.model.Service;

/** What can be told of an account's next invoice before it is due. */
public final class Forecast {
    /** So many readings on consecutive days come from a radio, and not from a reader. */
    private static final int DAILY_READINGS = 5;

    private Forecast() {}

    /** The holds that it will meet whatever readings are still to come. */
    public static List<Hold> holds(AccountData stored, Rules rules) {
        AccountData data = Takeover.of(stored, rules.office().goLive());
        List<Hold> holds = new ArrayList<>();
        if (!data.rejectedRows().isEmpty() || data.rows().isEmpty()) {
            return holds;
        }
        Newcomer.hold(data, rules.today().date()).ifPresent(holds::add);
        CarryOver carryOver = data.past().carryOver();
        new ChargeLines(rules.office(), false)
                .oneOffs(new OneOffs(data, rules).waiting(AccountPeriods.asIssued(data)))
                .obstacle()
                .ifPresent(holds::add);
        new BillingSchedule(data, rules)
                .after(carryOver)
                .map(BillingSchedule.Next::period)
                .ifPresent(period -> {
                    PeriodInputs inputs = PeriodInputs.plain(period, data.rows());
                    PeriodRater rater = new PeriodRater(data, rules);
                    RowFaults.in(data, period, carryOver)
                            .or(() -> BuildingFaults.in(data, period))
                            .ifPresent(holds::add);
                    new Buyers(data, rules.office())
                            .terms(period.account(), period.lastDay())
                            .obstacle()
                            .ifPresent(holds::add);
                    rater.periodPrices(inputs)
                            .obstacle()
                            .or(() -> RowFaults.mistypedStart(
                                    data, period, rules.today().date()))
                            .ifPresent(holds::add);
                    rater.items(inputs).obstacle().ifPresent(holds::add);
                    holds.addAll(data.meters().faultsAhead(period, carryOver.meters(), rules.today()));
                });
        return holds;
    }

    /** Its next period, as it is expected; none once it has been billed to its end. */
    public static Optional<BillingPeriod> nextPeriod(AccountData data, Rules rules) {
        return new BillingSchedule(Takeover.of(data, rules.office().goLive()), rules)
                .after(data.past().carryOver())
                .map(BillingSchedule.Next::period);
    }

    /**
     * What it would be charged for days that another system has billed, with no one-offs and nothing carried in.
     *
     * @param data one that has rows
     */
    public static Outcome<Bill> inParallel(AccountData data, Rules rules, DayRange days) {
        AccountData fresh = Takeover.afresh(data, days.first());
        Account row = new AccountRows(fresh.rows()).on(days.last());
        if (!row.contract().hasPeriods() || row.contract().start().isAfter(days.last())) {
            return Outcome.held(HoldReason.NO_QUANTITY, "hold.no_quantity", days);
        }
        boolean byReading =
                new BillingSchedule(fresh, rules).followsReadings(new AccountRows(fresh.rows()), days.first());
        BillingPeriod period = new BillingPeriod(
                row, days, byReading ? FeeShare.whole(days, row.contract().cycle(), days.first(), days.last()) : null);
        List<AccountData> flats = data.flats().stream()
                .filter(flat -> !flat.rows().isEmpty()
                        && data.id()
                                .equals(new AccountRows(flat.rows())
                                        .on(days.last())
                                        .supply()
                                        .building()))
                .toList();
        return Outcome.each(flats, flat -> inParallel(flat, rules, days))
                .then(drawn -> new Buyers(fresh, rules.office())
                        .terms(row, days.last())
                        .then(terms -> new PeriodRater(fresh, rules)
                                .rate(
                                        new PeriodInputs(
                                                period, new AccountRows(fresh.rows()).byDay(), terms, List.of()),
                                        CarryOver.NEW,
                                        new FlatsDraw(
                                                Volume.sum(
                                                        drawn,
                                                        bill -> bill.usage().total(Service.WATER)),
                                                drawn.size()),
                                        meter -> List.of(new Meters.View(rules.today(), null)))))
                .map(RatedPeriod::bill);
    }

    /** The meters that report daily on an account that is billed from reading to reading, where each day would count as a visit. */
    public static List<String> dailyMetersOffTheCalendar(AccountData stored, Rules rules) {
        AccountData data = Takeover.of(stored, rules.office().goLive());
        if (new BillingSchedule(data, rules)
                .after(data.past().carryOver())
                .map(BillingSchedule.Next::aim)
                .isEmpty()) {
            return List.of();
        }
        return data.meters().logs().stream()
                .filter(log -> log.meter().role() != MeterRole.DEDUCTION
                        && log.meter().inPlaceOn(rules.today().date())
                        && reportsDaily(log.entries()))
                .map(log -> log.meter().id())
                .toList();
    }

    private static boolean reportsDaily(List<MeterLog.Entry> readings) {
        int last = readings.size() - 1;
        return readings.size() >= DAILY_READINGS
                && Days.between(
                                readings.get(last + 1 - DAILY_READINGS)
                                        .reading()
                                        .date(),
                                readings.get(last).reading().date())
                        <= 2L * DAILY_READINGS;
    }
}
