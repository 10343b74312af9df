package pl.zdroj.rating.pricing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.bill.Charges;
import pl.zdroj.rating.bill.OfficeRules;
import pl.zdroj.rating.bill.Past;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.bill.Ties;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.MeterRole;
import pl.zdroj.rating.metering.Meters;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.rating.metering.ReadingCutoff;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.tariffs.model.Facts;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.Price;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;
import pl.zdroj.tariffs.model.Tariffs;

/**
 * What a customer with given facts would pay for given use. It builds such an account and bills it like any other.
 *
 * @param account its term is the days to bill
 * @param basis {@code meter}, {@code flat} or {@code norm}
 * @param deducted what a deduction meter shows, if there is one
 */
public record Quote(
        Account account, String basis, Volume use, @Nullable Volume deducted) {
    public Outcome<Bill> under(Tariffs tariffs) {
        DayRange days = new DayRange(
                account.contract().start(), requireNonNull(account.contract().end()));
        List<MeterLog> meters = new ArrayList<>();
        List<Unmetered> unmetered = new ArrayList<>();
        if (basis.equals("norm")) {
            // A contract quantity, set finely enough to come to the use asked for.
            BigDecimal months = account.contract()
                    .billingCycle()
                    .periodsIn(days)
                    .times(account.contract().cycle())
                    .rounded(MathContext.DECIMAL128.getPrecision());
            unmetered.add(new Unmetered(
                    Unmetered.CONTRACT,
                    Price.asShown(use.m3().divide(months, 8, RoundingMode.HALF_UP)),
                    days,
                    Services.BOTH,
                    false,
                    null));
        } else {
            meters.add(meter("1", basis.equals("flat") ? MeterRole.FLAT : MeterRole.MAIN, days, use));
        }
        if (deducted != null) {
            meters.add(meter("2", MeterRole.DEDUCTION, days, deducted));
        }
        AccountData data = new AccountData(
                account.id(),
                List.of(account),
                new Meters(meters),
                unmetered,
                List.of(),
                Map.of(),
                List.of(),
                Past.NONE,
                List.of(),
                Ties.NONE,
                Charges.NONE);
        Rules rules = new Rules(tariffs, Map.of(), new ReadingCutoff(days.last(), 0), OfficeRules.USUAL);
        return new PeriodRater(data, rules)
                .rate(
                        PeriodInputs.plain(new BillingPeriod(account, days, null), List.of(account)),
                        CarryOver.NEW,
                        new FlatsDraw(Volume.ZERO, 0),
                        meter -> List.of(new Meters.View(rules.today(), null)))
                .map(RatedPeriod::bill);
    }

    private static MeterLog meter(String id, MeterRole role, DayRange days, Volume shown) {
        return new MeterLog(
                new Meter(id, role, days.dayBefore(), null, null, null, null, null, null, null),
                List.of(
                        new MeterLog.Entry(
                                new Reading(days.dayBefore(), Volume.ZERO, Reading.Status.OK, null, null), 0),
                        new MeterLog.Entry(new Reading(days.last(), shown, Reading.Status.OK, null, null), 0)));
    }

    /** All that the area's tariff offers on that day. */
    public static Services offeredServices(Tariffs tariffs, String area, LocalDate day) {
        List<Service> offered = tariffs.on(area, day).stream()
                .flatMap(tariff -> tariff.groups().stream())
                .map(Group::service)
                .distinct()
                .toList();
        return offered.size() == 1 ? Services.valueOf(offered.get(0).name()) : Services.BOTH;
    }

    /** The shortest cycle that holds the days. */
    public static int shortestCycle(LocalDate from, LocalDate to) {
        long months = ChronoUnit.MONTHS.between(YearMonth.from(from), YearMonth.from(to)) + 1;
        return Facts.CYCLES.stream()
                .filter(length -> length >= months)
                .findFirst()
                .orElse(Collections.max(Facts.CYCLES));
    }
}
