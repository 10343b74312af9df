package pl.zdroj.rating;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.account.Account;
import pl.zdroj.account.BillingPeriod;
import pl.zdroj.account.Outcome;
import pl.zdroj.account.Services;
import pl.zdroj.metering.Meter;
import pl.zdroj.metering.MeterLog;
import pl.zdroj.metering.MeterRole;
import pl.zdroj.metering.Meters;
import pl.zdroj.metering.Reading;
import pl.zdroj.metering.Sight;
import pl.zdroj.metering.Unmetered;
import pl.zdroj.tariff.Tariffs;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Volume;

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
        DayRange days = new DayRange(account.start(), requireNonNull(account.end()));
        List<MeterLog> meters = new ArrayList<>();
        List<Unmetered> unmetered = new ArrayList<>();
        if (basis.equals("norm")) {
            // A contract quantity, set finely enough to come to the use asked for.
            BigDecimal months = account.billingCycle()
                    .periodsIn(days)
                    .times(account.cycle())
                    .rounded(MathContext.DECIMAL128.getPrecision());
            unmetered.add(new Unmetered(
                    Unmetered.CONTRACT,
                    Line.asPrice(use.m3().divide(months, 8, RoundingMode.HALF_UP)),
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
        Dossier dossier = new Dossier(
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
        Rules rules = new Rules(tariffs, Map.of(), new Sight(days.last(), 0), OfficeRules.USUAL);
        return new PeriodRater(dossier, rules)
                .rate(
                        PeriodInputs.plain(new BillingPeriod(account, days, null), List.of(account)),
                        Standing.NEW,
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
}
