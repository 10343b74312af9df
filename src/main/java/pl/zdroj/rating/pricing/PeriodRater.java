package pl.zdroj.rating.pricing;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.Cycle;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.MeterRole;
import pl.zdroj.rating.metering.MeterUse;
import pl.zdroj.rating.metering.Meters;
import pl.zdroj.rating.metering.Norm;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.rating.metering.Usage;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.rating.schedule.BillingSchedule;
import pl.zdroj.tariffs.model.EstimateMethod;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;
import pl.zdroj.tariffs.model.Tariff;

/** Computes the bill of one account for one period. */
public final class PeriodRater {
    private static final int CHART_MONTHS_BEFORE_START = 12;

    private final AccountData data;
    private final Rules rules;
    private Map.@Nullable Entry<BillingPeriod, Outcome<PriceList>> resolved;

    public PeriodRater(AccountData data, Rules rules) {
        this.data = data;
        this.rules = rules;
    }

    /** The ways to look at a meter, tried in turn until one gives a quantity. None leaves it to the next invoice. */
    @FunctionalInterface
    public interface Views {
        List<Meters.View> of(MeterLog log);
    }

    public Outcome<RatedPeriod> rate(PeriodInputs inputs, CarryOver before, FlatsDraw flats, Views views) {
        BillingPeriod period = inputs.period();
        // The period's prices come first: unlike a missing reading, that hold will not pass by itself.
        return periodPrices(inputs)
                .then(prices -> items(inputs)
                        .then(items -> (prices.terms().isEmpty()
                                        ? Outcome.of(Usage.NONE)
                                        : usage(period, before, views))
                                .then(usage -> widened(prices, inputs, usage)
                                        .map(list -> new BillDraft(inputs, before, usage, list)
                                                .price(
                                                        data,
                                                        flats,
                                                        items,
                                                        earlierUse(period, before),
                                                        doubts(period, usage, list))))));
    }

    public Outcome<List<Line>> items(PeriodInputs inputs) {
        ChargeLines charges = new ChargeLines(rules.office(), inputs.terms().note());
        return charges.recurring(data.charges().all(), inputs.period())
                .then(recurring -> charges.oneOffs(inputs.oneOffs())
                        .map(oneOffs -> Stream.concat(recurring.stream(), oneOffs.stream())
                                .toList()));
    }

    public AccountData data() {
        return data;
    }

    public void resolveNextPeriod(RunRequest request) {
        new BillingSchedule(data, rules, request)
                .due(data.past().carryOver())
                .ifPresent(period ->
                        resolved = Map.entry(period, periodPrices(PeriodInputs.plain(period, data.rows()))));
    }

    /** The period's tariffs, with the account's groups and the tariff months in each. */
    public Outcome<PriceList> periodPrices(PeriodInputs inputs) {
        BillingPeriod period = inputs.period();
        if (resolved != null && resolved.getKey().equals(period)) {
            return resolved.getValue();
        }
        boolean supplied = inputs.byServices(period.days()).stream()
                .anyMatch(same -> same.row().supply().services() != Services.NONE);
        if (supplied && !data.meters().anyIn(period.days()) && data.unmetered().isEmpty()) {
            return Outcome.held(HoldReason.NO_QUANTITY, "hold.no_quantity", period.days());
        }
        return PriceList.of(rules.tariffs(), inputs, period.days(), data.meters(), null);
    }

    /** Readings seldom fall on the period's own ends, and the days beyond them may have other prices. */
    private Outcome<PriceList> widened(PriceList prices, PeriodInputs inputs, Usage usage) {
        DayRange span = usage.span(inputs.period().days());
        return span.equals(inputs.period().days())
                ? Outcome.of(prices)
                : PriceList.of(rules.tariffs(), inputs, span, data.meters(), prices);
    }

    private Outcome<Usage> usage(BillingPeriod period, CarryOver before, Views views) {
        Meters meters = data.meters();
        List<EstimateMethod> methods = rules.tariffs()
                .on(period.account().supply().area(), period.lastDay())
                .map(Tariff::estimates)
                .orElse(EstimateMethod.STATUTORY);
        List<MeterLog> toBill = meters.toBill(period, before.meters()).stream()
                .filter(log -> !views.of(log).isEmpty())
                .toList();
        List<DayRange> metered = meters.daysMeasuredBy(role -> role != MeterRole.DEDUCTION);
        return Outcome.each(toBill, log -> measure(log, period, before, views.of(log), methods))
                .then(uses -> Outcome.each(
                                data.unmetered(), row -> normOf(row).map(rate -> row.useIn(period, rate, metered)))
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
            CarryOver before,
            List<Meters.View> views,
            List<EstimateMethod> methods) {
        Outcome<MeterUse> use = data.meters()
                .measure(log, period, before.meters().get(log.meter().id()), views.get(0), methods);
        return use instanceof Outcome.Held && views.size() > 1
                ? measure(log, period, before, views.subList(1, views.size()), methods)
                : use;
    }

    /** A deduction meter removed without a last reading waits for one for ever, but need not be listed for ever. */
    private boolean matters(MeterUse use, BillingPeriod period) {
        Meter meter = data.meters().log(use.meter()).orElseThrow().meter();
        return use.days().isPresent()
                || !meter.exit(null).isBefore(period.days().first());
    }

    private Outcome<Norm> normOf(Unmetered row) {
        if (Unmetered.needsNoNorm(row.norm())) {
            return Outcome.of(Norm.unnamed(BigDecimal.ONE));
        }
        Norm rate = rules.norms().get(row.norm());
        return rate != null ? Outcome.of(rate) : Outcome.held(HoldReason.BAD_ROW, "hold.unknown_norm", row.norm());
    }

    private List<Hold> doubts(BillingPeriod period, Usage usage, PriceList prices) {
        List<Hold> doubts = new ArrayList<>();
        usage.meters().forEach(use -> data.meters().doubt(use, period.account()).ifPresent(doubts::add));
        List<MeterUse> unconfirmed = usage.meters().stream()
                .filter(use -> use.role() == MeterRole.DEDUCTION
                        && use.closing().base().status() != Reading.Status.CONFIRMED)
                .toList();
        // Between rare readings, half a year's garden water comes off one invoice.
        Volume sewage = unconfirmed.isEmpty()
                        || usage.meters().stream().anyMatch(use -> use.total().isNegative())
                        || period.account().arranged().readEvery() != null
                ? Volume.ZERO
                : Volume.sum(prices.terms(Service.SEWAGE), terms -> usage.of(Service.SEWAGE, terms.days()));
        if (sewage.isNegative()) {
            List<Text> readings = unconfirmed.stream()
                    .map(use -> Text.of(
                            "hold.negative_sewage.reading",
                            use.meter(),
                            use.closing().day()))
                    .toList();
            doubts.add(Hold.of(
                    HoldReason.NEGATIVE_SEWAGE, "hold.negative_sewage", period.days(), sewage.negated(), readings));
        }
        return doubts;
    }

    /** On a first invoice, the chart shows what readings brought from an earlier system say of the past year. */
    private List<CarryOver.PastUse> earlierUse(BillingPeriod period, CarryOver before) {
        if (before.billedTo() != null) {
            return before.recentUse();
        }
        Account account = period.account();
        Cycle cycle = account.contract().billingCycle();
        Deque<CarryOver.PastUse> past = new ArrayDeque<>();
        DayRange days = cycle.wholePeriodOf(period.days().first());
        while (past.size() * cycle.months() < CHART_MONTHS_BEFORE_START
                && account.supply().services().include(Service.WATER)) {
            days = cycle.wholePeriodOf(days.dayBefore());
            Optional<Volume> use = data.meters().measuredIn(days, MeterRole::isMainsWater, rules.today(), account);
            if (use.isEmpty()) {
                break;
            }
            past.addFirst(new CarryOver.PastUse(days, use.get(), false));
        }
        return List.copyOf(past);
    }
}
