package pl.zdroj.rating;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.account.Account;
import pl.zdroj.account.BillingPeriod;
import pl.zdroj.account.Cycle;
import pl.zdroj.account.HoldReason;
import pl.zdroj.account.Outcome;
import pl.zdroj.tariff.Facts;
import pl.zdroj.tariff.Group;
import pl.zdroj.tariff.Service;
import pl.zdroj.tariff.Tariff;
import pl.zdroj.tariff.Tariffs;
import pl.zdroj.tariff.Terms;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Days;
import pl.zdroj.values.Ratio;

/** The prices that apply to one account over the days of one invoice. */
final class PriceList {
    private static final int FEE_DECIMALS = 6;

    private final BillingPeriod period;
    private final List<Terms> terms;
    private final Facts facts;
    private final Map<String, Groups> byTariff = new LinkedHashMap<>();

    private PriceList(BillingPeriod period, List<Terms> terms, Facts facts, List<Groups> groups) {
        this.facts = facts;
        this.period = period;
        this.terms = terms;
        groups.forEach(chosen -> byTariff.put(chosen.tariff().id(), chosen));
    }

    static Outcome<PriceList> of(Tariffs tariffs, BillingPeriod period, DayRange days, Facts facts) {
        return of(tariffs, period, days, facts, Map.of());
    }

    /** The same account's prices over other days. */
    Outcome<PriceList> over(Tariffs tariffs, DayRange days) {
        return of(tariffs, period, days, facts, byTariff);
    }

    private static Outcome<PriceList> of(
            Tariffs tariffs, BillingPeriod period, DayRange days, Facts facts, Map<String, Groups> chosen) {
        Account account = period.account();
        LocalDate firstPriced = Days.later(days.first(), account.start());
        if (tariffs.on(account.area(), firstPriced).isEmpty()) {
            return tariffs.areas().contains(account.area())
                    ? Outcome.held(
                            HoldReason.NO_TARIFF,
                            "hold.before_tariff",
                            account.area(),
                            firstPriced,
                            tariffs.timeline(account.area()).firstKey())
                    : Outcome.held(HoldReason.NO_TARIFF, "hold.unknown_area", account.area(), tariffs.areas());
        }
        List<Terms> terms = tariffs.over(account.area(), days, account.start());
        Map<String, Tariff> touched = new LinkedHashMap<>();
        terms.forEach(part -> touched.put(part.tariff().id(), part.tariff()));
        return Outcome.each(
                        touched.values(),
                        tariff -> chosen.containsKey(tariff.id())
                                ? Outcome.of(requireNonNull(chosen.get(tariff.id())))
                                : Groups.choose(tariff, account, facts))
                .map(groups -> new PriceList(period, terms, facts, groups));
    }

    List<Terms> terms() {
        return terms;
    }

    List<AppliedTariff> working() {
        return byTariff.values().stream().map(Groups::working).toList();
    }

    /** The price per m³, less any subsidy. */
    List<PricedDays> volumeSlots(Service service) {
        List<PricedDays> slots = new ArrayList<>();
        for (Terms part : terms) {
            Group group = group(part, LineKind.volumeOf(service)).orElseThrow();
            BigDecimal subsidy = part.tariff().subsidyOn(group, part.pricedAs());
            BigDecimal price =
                    part.tariff().priceOn(group, part.pricedAs()).perM3().subtract(subsidy);
            List<Line.Subsidised> subsidised =
                    subsidy.signum() == 0 ? List.of() : List.of(new Line.Subsidised(part.days(), subsidy));
            slots.add(PricedDays.of(group.code(), part, price, subsidised, List.of()));
        }
        return PricedDays.joined(slots);
    }

    /** A fixed fee, over the billed period alone. */
    List<Line> feeLines(LineKind kind) {
        List<PricedDays> slots = new ArrayList<>();
        for (Terms part : terms) {
            Optional<DayRange> days = part.days().overlap(period.days());
            Optional<Group> group = group(part, kind.pricedBy());
            if (days.isPresent() && group.isPresent()) {
                Terms inPeriod = new Terms(days.get(), part.tariff(), days.get().first());
                BigDecimal fee =
                        part.tariff().priceOn(group.get(), inPeriod.pricedAs()).fee();
                slots.add(PricedDays.of(group.get().code(), inPeriod, fee, List.of(), List.of()));
            }
        }
        return PricedDays.joined(slots).stream()
                .map(slot -> feeLine(kind, slot))
                .toList();
    }

    private Line feeLine(LineKind kind, PricedDays slot) {
        Cycle cycle = period.account().billingCycle();
        Ratio periods = cycle.periodsIn(slot.days());
        return groupsIn(slot.origin().tariff()).tariff().feePer() == Tariff.FeePer.MONTH
                ? slot.line(kind, periods.times(cycle.months()).rounded(FEE_DECIMALS), Line.Unit.MONTH)
                : slot.line(kind, periods.rounded(FEE_DECIMALS), Line.Unit.PERIOD);
    }

    private Optional<Group> group(Terms part, LineKind kind) {
        return groupsIn(part.tariff().id()).of(kind);
    }

    private Groups groupsIn(String tariff) {
        return requireNonNull(byTariff.get(tariff));
    }
}
