package pl.zdroj.rating.pricing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Balance;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.rating.metering.MeterUse;
import pl.zdroj.rating.metering.Position;
import pl.zdroj.rating.metering.Usage;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.TariffExpiry;

/** Puts prices to one period's quantities. Used once. */
public final class BillDraft {
    private static final int CHART_PERIODS = 13;

    private final PeriodInputs inputs;
    private final BillingPeriod period;
    private final CarryOver before;
    private final Usage usage;
    private final PriceList prices;
    private final boolean note;

    private final List<Line> lines = new ArrayList<>();
    private final List<Balance> balances = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<Service, Volume> ownShortfall = new EnumMap<>(Service.class);
    private final Map<Service, Volume> buildingShortfall = new EnumMap<>(Service.class);

    public BillDraft(PeriodInputs inputs, CarryOver before, Usage usage, PriceList prices) {
        this.inputs = inputs;
        this.period = inputs.period();
        this.before = before;
        this.usage = usage;
        this.prices = prices;
        this.note = inputs.terms().note();
        buildingShortfall.putAll(before.buildingShortfall());
    }

    /**
     * @param items the lines of the account's other charges
     * @param earlierUse what the chart shows before this period
     */
    public RatedPeriod price(
            AccountData data,
            FlatsDraw flats,
            List<Line> items,
            List<CarryOver.PastUse> earlierUse,
            List<Hold> doubts) {
        for (Service service : Service.values()) {
            addVolume(service, flats);
            lines.addAll(prices.feeLines(LineKind.feeOf(service), note));
        }
        lines.addAll(prices.feeLines(LineKind.METER_FEE, note));
        if (!data.samples().isEmpty()) {
            Surcharges surcharges = new Surcharges(data.samples(), data.limits());
            lines.addAll(surcharges.lines(prices.terms(Service.SEWAGE), usage, note));
            surcharges.uncharged().forEach(this::warn);
        }
        lines.addAll(items);
        lines.sort(Comparator.comparing(Line::kind));
        prices.terms().stream()
                .filter(terms -> terms.days().last().isAfter(terms.tariff().lastDay()))
                .forEach(terms -> warnings.add(Warning.general(TariffExpiry.expired(terms.tariff()))));
        Bill bill = new Bill(
                period.account(),
                period.days(),
                prices.working(),
                usage,
                balances,
                lines,
                carryOver(earlierUse, data.ownSince(period.account())),
                inputs.terms().unlessUsual(),
                null,
                period.share(),
                inputs.undatedRowIn(usage.span(period.days())));
        return new RatedPeriod(bill, warnings, doubts);
    }

    private void addVolume(Service service, FlatsDraw flats) {
        List<PricedDays> pieces = prices.volumePrices(service, note);
        Volume carried = before.ownShortfall(service);
        if (pieces.isEmpty()) {
            ownShortfall.put(service, carried);
            warnOfShortfall(
                    "warning.left_over",
                    service,
                    isLast() ? carried.plus(before.buildingShortfall(service)) : Volume.ZERO);
            return;
        }
        List<Volume> own = pieces.stream()
                .map(piece -> usage.of(service, piece.days()).plus(usage.rebates(service, piece.days())))
                .toList();
        LineVolumes afterDeduction = LineVolumes.lessShortfall(own, carried);
        LineVolumes billed =
                LineVolumes.remainder(afterDeduction.volumes(), flats.water().plus(before.buildingShortfall(service)));
        for (int i = 0; i < pieces.size(); i++) {
            PricedDays piece = pieces.get(i);
            lines.add(piece.line(
                    LineKind.volumeOf(service),
                    usage.spanned(service, piece.days()),
                    billed.volumes().get(i).m3(),
                    null));
        }
        ownShortfall.put(service, afterDeduction.shortfall());
        warnOfShortfall("warning.deduction_shortfall", service, afterDeduction.shortfall());
        buildingShortfall.compute(service, (same, old) -> billed.shortfall().isZero() ? null : billed.shortfall());
        warnOfShortfall("warning.building_shortfall", service, billed.shortfall());
        balances.add(new Balance(
                service,
                Volume.sum(own, volume -> volume),
                flats.water(),
                flats.flats(),
                carried.plus(before.buildingShortfall(service)),
                billed.total(),
                afterDeduction.shortfall().plus(billed.shortfall())));
    }

    private boolean isLast() {
        return period.lastDay().equals(period.account().contract().end());
    }

    private void warnOfShortfall(String key, Service service, Volume shortfall) {
        if (!shortfall.isZero()) {
            Text rebate = Text.of("warning.rebate_row", period.account().id(), shortfall.negated(), service);
            warn(Text.of(
                    key,
                    period.days(),
                    Text.of("service." + service.code()),
                    shortfall,
                    isLast()
                            ? Text.of(
                                    period.account().contract().originalStart() != null && before.billedTo() == null
                                            ? "warning.lapses_old"
                                            : "warning.lapses",
                                    rebate)
                            : Text.of("warning.carried")));
        }
    }

    private void warn(Text message) {
        warnings.add(new Warning(period.account().id(), message));
    }

    private CarryOver carryOver(List<CarryOver.PastUse> earlierUse, @Nullable LocalDate ownSince) {
        Map<String, Position> positions = new TreeMap<>(before.meters());
        LocalDate dataUsedTo = inputs.oneOffs().stream()
                .map(charge -> charge.days().first())
                .reduce(Days.later(period.lastDay(), before.dataUsedTo()), Days::later);
        for (MeterUse use : usage.meters()) {
            positions.put(use.meter(), use.closing());
            dataUsedTo = use.readingDays().stream()
                    .reduce(Days.later(dataUsedTo, use.closing().day()), Days::later);
        }
        Volume rebates = requireNonNull(ownShortfall.get(Service.WATER));
        LocalDate feeDay = period.share() == null || period.share().feeDay().equals(period.lastDay())
                ? null
                : period.share().feeDay();
        return new CarryOver(
                period.lastDay(),
                dataUsedTo,
                positions,
                requireNonNull(ownShortfall.get(Service.SEWAGE)),
                buildingShortfall,
                charted(earlierUse.stream()
                        .filter(past ->
                                ownSince == null || !past.period().first().isBefore(ownSince))
                        .toList()),
                rebates.isZero() ? null : rebates,
                feeDay,
                ownSince);
    }

    private List<CarryOver.PastUse> charted(List<CarryOver.PastUse> earlierUse) {
        Volume used = balances.isEmpty()
                ? Volume.ZERO
                : usage.total(balances.get(0).service()).notBelowZero();
        List<CarryOver.PastUse> recent = new ArrayList<>(earlierUse);
        recent.add(new CarryOver.PastUse(
                period.days(), used, usage.meters().stream().anyMatch(MeterUse::isEstimated)));
        return List.copyOf(recent.subList(Math.max(0, recent.size() - CHART_PERIODS), recent.size()));
    }
}
