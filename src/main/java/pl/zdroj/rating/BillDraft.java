package pl.zdroj.rating;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl.zdroj.account.Account;
import pl.zdroj.account.BillingPeriod;
import pl.zdroj.account.Hold;
import pl.zdroj.metering.MeterUse;
import pl.zdroj.metering.Position;
import pl.zdroj.metering.Usage;
import pl.zdroj.tariff.Service;
import pl.zdroj.tariff.TariffExpiry;
import pl.zdroj.text.Text;
import pl.zdroj.values.Days;
import pl.zdroj.values.Volume;

/** Puts prices to one period's quantities. Used once. */
final class BillDraft {
    private static final int CHART_PERIODS = 13;

    private final BillingPeriod period;
    private final Standing before;
    private final Usage usage;
    private final PriceList prices;

    private final List<Line> lines = new ArrayList<>();
    private final List<Balance> balances = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<Service, Volume> buildingShortfall = new EnumMap<>(Service.class);
    private Volume deductionShortfall;

    BillDraft(BillingPeriod period, Standing before, Usage usage, PriceList prices) {
        this.period = period;
        this.before = before;
        this.usage = usage;
        this.prices = prices;
        deductionShortfall = before.deductionShortfall();
        buildingShortfall.putAll(before.buildingShortfall());
    }

    /** @param earlierUse what the chart shows before this period */
    RatedPeriod price(Dossier dossier, FlatsDraw flats, List<Standing.PastUse> earlierUse, List<Hold> doubts) {
        Account account = period.account();
        for (Service service : account.services().each()) {
            addVolume(service, flats);
            lines.addAll(prices.feeLines(LineKind.feeOf(service)));
        }
        lines.addAll(prices.feeLines(LineKind.METER_FEE));
        if (account.services().include(Service.SEWAGE) && !dossier.samples().isEmpty()) {
            Surcharges surcharges = new Surcharges(dossier.samples(), dossier.limits());
            lines.addAll(surcharges.lines(prices.terms(), usage));
            surcharges.uncharged().forEach(this::warn);
        }
        lines.sort(Comparator.comparing(Line::kind));
        prices.terms().stream()
                .filter(terms -> terms.days().last().isAfter(terms.tariff().lastDay()))
                .forEach(terms -> warnings.add(Warning.general(TariffExpiry.expired(terms.tariff()))));
        Bill bill = new Bill(account, period.days(), prices.working(), usage, balances, lines, standing(earlierUse));
        return new RatedPeriod(bill, warnings, doubts);
    }

    private void addVolume(Service service, FlatsDraw flats) {
        List<PricedDays> slots = prices.volumeSlots(service);
        List<Volume> own =
                slots.stream().map(slot -> usage.of(service, slot.days())).toList();
        Volume deductionCarried = service == Service.SEWAGE ? before.deductionShortfall() : Volume.ZERO;
        LineVolumes afterDeduction = LineVolumes.lessShortfall(own, deductionCarried);
        LineVolumes billed =
                LineVolumes.remainder(afterDeduction.volumes(), flats.water().plus(before.buildingShortfall(service)));
        for (int i = 0; i < slots.size(); i++) {
            lines.add(slots.get(i)
                    .line(LineKind.volumeOf(service), billed.volumes().get(i).m3(), Line.Unit.M3));
        }

        if (service == Service.SEWAGE) {
            deductionShortfall = afterDeduction.shortfall();
            warnOfShortfall("warning.deduction_shortfall", service, deductionShortfall);
        }
        buildingShortfall.compute(service, (same, old) -> billed.shortfall().isZero() ? null : billed.shortfall());
        warnOfShortfall("warning.building_shortfall", service, billed.shortfall());
        balances.add(new Balance(
                service,
                Volume.sum(own, volume -> volume),
                flats.water(),
                flats.flats(),
                deductionCarried.plus(before.buildingShortfall(service)),
                billed.total(),
                afterDeduction.shortfall().plus(billed.shortfall())));
    }

    private void warnOfShortfall(String key, Service service, Volume shortfall) {
        if (!shortfall.isZero()) {
            Text fate = Text.of(period.lastDay().equals(period.account().end()) ? "warning.lapses" : "warning.carried");
            warn(Text.of(key, period.days(), Text.of("service." + service.code()), shortfall, fate));
        }
    }

    private void warn(Text message) {
        warnings.add(new Warning(period.account().id(), message));
    }

    private Standing standing(List<Standing.PastUse> earlierUse) {
        Map<String, Position> positions = new TreeMap<>(before.meters());
        LocalDate reach = Days.later(period.lastDay(), before.reach());
        for (MeterUse use : usage.meters()) {
            positions.put(use.meter(), use.closing());
            reach = use.readingDays().stream()
                    .reduce(Days.later(reach, use.closing().day()), Days::later);
        }
        List<Standing.PastUse> recent = new ArrayList<>(earlierUse);
        boolean estimated = usage.meters().stream().anyMatch(MeterUse::isEstimated);
        recent.add(new Standing.PastUse(period.days(), balances.get(0).own().notBelowZero(), estimated));
        List<Standing.PastUse> charted =
                List.copyOf(recent.subList(Math.max(0, recent.size() - CHART_PERIODS), recent.size()));
        return new Standing(period.lastDay(), reach, positions, deductionShortfall, buildingShortfall, charted);
    }
}
