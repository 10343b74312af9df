package pl.zdroj.rating;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.account.Account;
import pl.zdroj.account.BillingPeriod;
import pl.zdroj.account.Cycle;
import pl.zdroj.account.Hold;
import pl.zdroj.account.HoldReason;
import pl.zdroj.account.Outcome;
import pl.zdroj.metering.Meter;
import pl.zdroj.metering.MeterLog;
import pl.zdroj.metering.MeterRole;
import pl.zdroj.metering.MeterUse;
import pl.zdroj.metering.Meters;
import pl.zdroj.metering.Reading;
import pl.zdroj.metering.Unmetered;
import pl.zdroj.metering.Usage;
import pl.zdroj.tariff.EstimateMethod;
import pl.zdroj.tariff.Service;
import pl.zdroj.text.Text;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Volume;

/** Computes the bill of one account for one period. */
final class PeriodRater {
    private static final int CHART_MONTHS_BEFORE_START = 12;

    private final Dossier dossier;
    private final Rules rules;
    private Map.@Nullable Entry<BillingPeriod, Outcome<PriceList>> resolved;

    PeriodRater(Dossier dossier, Rules rules) {
        this.dossier = dossier;
        this.rules = rules;
    }

    /** The ways to look at a meter, tried in turn until one gives a quantity. None leaves it to the next invoice. */
    @FunctionalInterface
    interface Views {
        List<Meters.View> of(MeterLog log);
    }

    Outcome<RatedPeriod> rate(BillingPeriod period, Standing before, FlatsDraw flats, Views views) {
        // The period's groups come first: unlike a missing reading, that hold will not pass by itself.
        return periodPrices(period)
                .then(prices -> usage(period, before, views)
                        .then(usage -> widened(prices, period, usage)
                                .map(list -> new BillDraft(period, before, usage, list)
                                        .price(dossier, flats, earlierUse(period, before), doubts(period, usage)))));
    }

    Dossier dossier() {
        return dossier;
    }

    void resolveNextPeriod() {
        new BillingSchedule(dossier, rules)
                .due(dossier.past().standing())
                .ifPresent(period -> resolved = Map.entry(period, periodPrices(period)));
    }

    /** The period's tariffs, with the account's groups and the tariff months in each. */
    Outcome<PriceList> periodPrices(BillingPeriod period) {
        if (resolved != null && resolved.getKey().equals(period)) {
            return resolved.getValue();
        }

        if (!dossier.meters().anyIn(period.days()) && dossier.unmetered().isEmpty()) {
            return Outcome.held(HoldReason.NO_QUANTITY, "hold.no_quantity", period.days());
        }
        return PriceList.of(
                rules.tariffs(), period, period.days(), dossier.meters().facts(period));
    }

    /** Readings seldom fall on the period's own ends, and the days beyond them may have other prices. */
    private Outcome<PriceList> widened(PriceList prices, BillingPeriod period, Usage usage) {
        DayRange span = usage.span(period.days());
        return span.equals(period.days()) ? Outcome.of(prices) : prices.over(rules.tariffs(), span);
    }

    private Outcome<Usage> usage(BillingPeriod period, Standing before, Views views) {
        Meters meters = dossier.meters();
        List<EstimateMethod> methods = rules.tariffs()
                .on(period.account().area(), period.lastDay())
                .orElseThrow()
                .estimates();
        List<MeterLog> toBill = meters.toBill(period, before.meters()).stream()
                .filter(log -> !views.of(log).isEmpty())
                .toList();
        List<DayRange> metered = meters.daysMeasuredBy(role -> role != MeterRole.DEDUCTION);
        return Outcome.each(toBill, log -> measure(log, period, before, views.of(log), methods))
                .then(uses -> Outcome.each(
                                dossier.unmetered(),
                                row -> m3PerMonth(row).map(rate -> row.useIn(period, rate, metered)))
                        .map(norms -> new Usage(
                                uses.stream()
                                        .filter(use -> matters(use, period))
                                        .toList(),
                                norms.stream().flatMap(Optional::stream).toList(),
                                meters.daysMeasuredBy(MeterRole.SEWAGE::equals))));
    }

    private Outcome<MeterUse> measure(
            MeterLog log,
            BillingPeriod period,
            Standing before,
            List<Meters.View> views,
            List<EstimateMethod> methods) {
        Outcome<MeterUse> use = dossier.meters()
                .measure(log, period, before.meters().get(log.meter().id()), views.get(0), methods);
        return use instanceof Outcome.Held && views.size() > 1
                ? measure(log, period, before, views.subList(1, views.size()), methods)
                : use;
    }

    /** A deduction meter removed without a last reading waits for one for ever, but need not be listed for ever. */
    private boolean matters(MeterUse use, BillingPeriod period) {
        Meter meter = dossier.meters().log(use.meter()).orElseThrow().meter();
        return use.days().isPresent()
                || !meter.exit(null).isBefore(period.days().first());
    }

    private Outcome<BigDecimal> m3PerMonth(Unmetered row) {
        if (Unmetered.needsNoNorm(row.norm())) {
            return Outcome.of(BigDecimal.ONE);
        }
        BigDecimal rate = rules.norms().get(row.norm());
        return rate != null ? Outcome.of(rate) : Outcome.held(HoldReason.BAD_ROW, "hold.unknown_norm", row.norm());
    }

    private List<Hold> doubts(BillingPeriod period, Usage usage) {
        List<Hold> doubts = new ArrayList<>();
        usage.meters()
                .forEach(use -> dossier.meters().doubt(use, period.account()).ifPresent(doubts::add));
        List<MeterUse> unconfirmed = usage.meters().stream()
                .filter(use -> use.role() == MeterRole.DEDUCTION
                        && use.closing().base().status() != Reading.Status.CONFIRMED)
                .toList();
        if (period.account().services().include(Service.SEWAGE)
                && !unconfirmed.isEmpty()
                && usage.total(Service.SEWAGE).isNegative()) {
            List<Text> readings = unconfirmed.stream()
                    .map(use -> Text.of(
                            "hold.negative_sewage.reading",
                            use.meter(),
                            use.closing().day()))
                    .toList();
            doubts.add(Hold.of(
                    HoldReason.NEGATIVE_SEWAGE,
                    "hold.negative_sewage",
                    period.days(),
                    usage.total(Service.SEWAGE).negated(),
                    readings));
        }
        return doubts;
    }

    /** On a first invoice, the chart shows what readings brought from an earlier system say of the past year. */
    private List<Standing.PastUse> earlierUse(BillingPeriod period, Standing before) {
        if (before.billedTo() != null) {
            return before.recentUse();
        }
        Account account = period.account();
        Cycle cycle = account.billingCycle();
        Deque<Standing.PastUse> past = new ArrayDeque<>();
        DayRange days = cycle.wholePeriodOf(period.days().first());
        while (past.size() * cycle.months() < CHART_MONTHS_BEFORE_START
                && account.services().include(Service.WATER)) {
            days = cycle.wholePeriodOf(days.dayBefore());
            Optional<Volume> use = dossier.meters().measuredIn(days, MeterRole::isMainsWater, rules.today(), account);
            if (use.isEmpty()) {
                break;
            }
            past.addFirst(new Standing.PastUse(days, use.get(), false));
        }
        return List.copyOf(past);
    }
}
