package pl.zdroj.rating;

import java.util.ArrayList;
import java.util.List;
import pl.zdroj.account.Hold;
import pl.zdroj.metering.MeterLog;
import pl.zdroj.metering.MeterRole;
import pl.zdroj.values.Days;

/** What can be told of an account's next invoice before it is due. */
public final class Forecast {
    /** So many readings on consecutive days come from a radio, and not from a reader. */
    private static final int DAILY_READINGS = 5;

    private Forecast() {}

    /** The holds that it will meet whatever readings are still to come. */
    public static List<Hold> holds(Dossier dossier, Rules rules) {
        List<Hold> holds = new ArrayList<>();
        if (!dossier.rejectedRows().isEmpty()) {
            return holds;
        }
        Standing standing = dossier.past().standing();
        new ChargeLines(rules.office(), false)
                .oneOffs(new OneOffs(dossier, rules).waiting(AccountPeriods.asIssued(dossier)))
                .obstacle()
                .ifPresent(holds::add);
        new BillingSchedule(dossier, rules)
                .after(standing)
                .map(BillingSchedule.Next::period)
                .ifPresent(period -> {
                    PeriodInputs inputs = PeriodInputs.plain(period, dossier.rows());
                    PeriodRater rater = new PeriodRater(dossier, rules);
                    RowFaults.in(dossier, period, standing).ifPresent(holds::add);
                    new Buyers(dossier, rules.office())
                            .terms(period.account(), period.lastDay())
                            .obstacle()
                            .ifPresent(holds::add);
                    rater.periodPrices(inputs)
                            .obstacle()
                            .or(() -> RowFaults.mistypedStart(
                                    dossier, period, rules.today().date()))
                            .ifPresent(holds::add);
                    rater.items(inputs).obstacle().ifPresent(holds::add);
                    holds.addAll(dossier.meters().faultsAhead(period, standing.meters(), rules.today()));
                });
        return holds;
    }

    /** The meters that report daily on an account that is billed from reading to reading, where each day would count as a visit. */
    public static List<String> dailyMetersOffTheCalendar(Dossier dossier, Rules rules) {
        if (new BillingSchedule(dossier, rules)
                .after(dossier.past().standing())
                .map(BillingSchedule.Next::aim)
                .isEmpty()) {
            return List.of();
        }
        return dossier.meters().logs().stream()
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
