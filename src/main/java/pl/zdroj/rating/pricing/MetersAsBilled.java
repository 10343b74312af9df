package pl.zdroj.rating.pricing;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.MeterUse;
import pl.zdroj.rating.metering.Meters;
import pl.zdroj.rating.metering.Position;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.rating.metering.ReadingCutoff;

/**
 * How an issued bill looked at its meters. Computing it again keeps its closing days and ignores readings that it did
 * not see, unless one that it used was withdrawn or the account's end moved.
 */
public final class MetersAsBilled implements PeriodRater.Views {
    private final Bill issued;
    private final BillingPeriod period;
    private final CarryOver before;
    private final ReadingCutoff today;
    private final Map<String, LocalDate> hindsight;

    /** @param hindsight the meters that proved overestimated, each with the day of the reading before the estimates */
    public MetersAsBilled(
            Bill issued,
            BillingPeriod period,
            CarryOver before,
            ReadingCutoff today,
            Map<String, LocalDate> hindsight) {
        this.issued = issued;
        this.period = period;
        this.before = before;
        this.today = today;
        this.hindsight = hindsight;
    }

    @Override
    public List<Meters.View> of(MeterLog log) {
        Meters.View afresh = new Meters.View(today, null);
        if (endMoved()) {
            return List.of(afresh);
        }
        Optional<MeterUse> seen = issued.usage().meter(log.meter().id());
        if (seen.isEmpty()) {
            return takesOverAfterClosing(log.meter())
                            || before.meters().containsKey(log.meter().id())
                    ? List.of()
                    : List.of(afresh);
        }
        MeterUse use = seen.get();
        if (!stillStands(use, log)) {
            return List.of(afresh);
        }
        Meters.View withHindsight = new Meters.View(today, use.closing().day());
        LocalDate overestimatedSince = hindsight.get(use.meter());
        if (overestimatedSince != null
                && !use.closing().isAtReading()
                && use.closing().day().isAfter(overestimatedSince)) {
            return List.of(withHindsight);
        }
        // What was seen then may no longer give a quantity, and the remedy is a reading that was not.
        return List.of(new Meters.View(use.cutoff(), use.closing().day()), afresh);
    }

    private boolean endMoved() {
        LocalDate last = period.lastDay();
        return !last.equals(issued.period().last())
                || (last.equals(period.account().contract().end())
                        && !last.equals(issued.account().contract().end()));
    }

    /** A replacement reported late changes no invoice that closed before it: the next one bills both meters. */
    private boolean takesOverAfterClosing(Meter meter) {
        return issued.usage().meters().stream()
                .anyMatch(use -> use.role() == meter.role()
                        && use.closing().isAtReading()
                        && !meter.installed().isBefore(use.closing().day()));
    }

    private boolean stillStands(MeterUse use, MeterLog log) {
        List<LocalDate> counted = log
                .seen(use.cutoff(), period.account().contract().end())
                .stream()
                .map(Reading::date)
                .toList();
        Position opening = before.meters().get(use.meter());
        boolean opensAsBefore = opening == null
                ? counted.contains(use.opening().day())
                : !opening.day().isAfter(use.closing().day());
        boolean closingStands = use.closing().isAtReading()
                ? counted.contains(use.closing().day())
                : log.meter()
                        .exit(period.account().contract().end())
                        .isAfter(use.closing().day());
        return opensAsBefore && closingStands && counted.containsAll(use.readingDays());
    }
}
