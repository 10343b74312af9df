package pl.zdroj.reports.board;

import static pl.zdroj.reports.board.Figures.change;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.NaturalOrder;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.bill.Balance;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.bill.Totals;
import pl.zdroj.tariffs.model.Services;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.Tariffs;

/** What some days' real use would have come to under a draft tariff. Used once. */
final class DraftTariffTrial {

    private static final BigDecimal DAYS_A_MONTH = new BigDecimal("30.4375");

    private final Tariff draft;
    private final DayRange days;
    private final List<Tariff> years;

    /** What was billed, and then each tariff tried. Every list of amounts here has this order. */
    private final List<Text> versions = new ArrayList<>(List.of(Text.of("figure.billed")));

    private final Map<GroupKey, Sum> groups =
            new TreeMap<>(Comparator.comparing(GroupKey::kind).thenComparing(GroupKey::code, NaturalOrder.TEXT));
    private final Map<Services, Sum> households = new EnumMap<>(Services.class);
    private final MostAffected gainers;
    private final MostAffected losers;
    private final List<Repricing.Result> firstHeld = new ArrayList<>();
    private long held;
    private Money heldNet = Money.ZERO;
    private boolean subsidised;

    private record GroupKey(LineKind kind, String code) {}

    private record Sum(long accounts, long days, Volume volume, List<Money> amounts) {
        Sum plus(Sum other) {
            return new Sum(
                    accounts + other.accounts,
                    days + other.days,
                    volume.plus(other.volume),
                    IntStream.range(0, amounts.size())
                            .mapToObj(i -> amounts.get(i).plus(other.amounts.get(i)))
                            .toList());
        }
    }

    DraftTariffTrial(Tariff draft, DayRange days) {
        this.draft = draft;
        this.days = days;
        years = DraftYears.of(draft);
        for (int year = 1; year <= years.size(); year++) {
            versions.add(Text.of("figure.year", year));
        }
        gainers = new MostAffected(-1, years.size());
        losers = new MostAffected(1, years.size());
    }

    /** @throws Refusal if nothing of its area was billed for those days */
    Figures of(BilledAccounts billed, Rules rules) {
        List<Tariffs> tried = new ArrayList<>(
                years.stream().map(year -> new Tariffs(List.of(year))).toList());
        if (!draft.effectiveFrom().isAfter(days.last())) {
            // After the tariffs that there are, so that it takes the place of one that begins on the same day.
            tried.add(new Tariffs(ListUtils.union(rules.tariffs().all(), List.of(draft))));
            versions.add(Text.of("figure.as_dated"));
        }
        Repricing repricing = new Repricing(billed, rules, draft.area(), tried, days);
        repricing.accounts().forEach(this::add);
        if (groups.isEmpty() && held == 0) {
            throw Refusal.of(
                    "simulation.nothing", draft.area(), days, rules.tariffs().areas());
        }
        Iterable<Repricing.Result> allHeld = held == firstHeld.size()
                ? firstHeld
                : IterableUtils.filteredIterable(
                        repricing.accounts(), result -> result.hold().isPresent());
        List<Money> totals = IntStream.range(0, versions.size())
                .mapToObj(i -> Money.sum(groups.values(), sum -> sum.amounts().get(i)))
                .toList();
        return new Figures(
                Text.of("simulation.title", draft.name(), days),
                banners(),
                IntStream.range(0, versions.size())
                        .mapToObj(i -> new Figures.Tile(versions.get(i), totals.get(i)))
                        .toList(),
                List.of(
                        totals(totals),
                        groups(),
                        households(),
                        losers.sheet("losers", versions),
                        gainers.sheet("gainers", versions),
                        held(allHeld)));
    }

    private List<Text> banners() {
        List<Text> banners = new ArrayList<>();
        if (held > 0) {
            banners.add(Text.of("simulation.held", held, heldNet));
        }
        if (subsidised) {
            banners.add(Text.of("simulation.subsidised"));
        }
        if (DraftYears.changesMidYear(draft)) {
            banners.add(Text.of("simulation.mid_year"));
        }
        return banners;
    }

    private void add(Repricing.Result result) {
        if (result.hold().isPresent()) {
            heldNet = heldNet.plus(Money.sum(result.issued(), bill -> Money.sum(Repricing.lines(bill), Line::net)));
            if (held++ <= FiguresPage.ROWS_SHOWN) {
                firstHeld.add(result);
            }
            return;
        }
        Set<GroupKey> seen = new HashSet<>();
        result.periods().forEach(period -> addByGroup(period, seen));
        List<Money> gross = IntStream.range(0, versions.size())
                .mapToObj(i -> Money.sum(
                        result.periods(),
                        period -> Totals.of(Repricing.lines(period.bills().get(i)))
                                .gross()))
                .toList();
        gainers.add(result.row(), gross);
        losers.add(result.row(), gross);
        if (result.row().supply().isHousehold()
                && result.issued().stream()
                        .flatMap(bill -> bill.balances().stream())
                        .allMatch(balance -> balance.flatCount() == 0)) {
            households.merge(
                    result.row().supply().services(),
                    new Sum(
                            1,
                            result.issued().stream()
                                    .mapToLong(bill -> bill.period().length())
                                    .sum(),
                            Volume.sum(
                                    result.issued(),
                                    bill -> bill.balances().stream()
                                            .map(Balance::billed)
                                            .findFirst()
                                            .orElse(Volume.ZERO)),
                            gross),
                    Sum::plus);
        }
    }

    /** What was billed goes under the group that the draft gives the account, so that like is compared with like. */
    private void addByGroup(Repricing.Period period, Set<GroupKey> seen) {
        subsidised |= period.bills().stream()
                .flatMap(bill -> bill.lines().stream())
                .anyMatch(line -> !line.origin().subsidies().isEmpty());
        Map<LineKind, String> codes = new EnumMap<>(LineKind.class);
        period.bills()
                .get(1)
                .tariffs()
                .forEach(tariff -> tariff.groups().forEach(choice -> codes.put(choice.kind(), choice.group())));
        period.bills().stream()
                .flatMap(bill -> Repricing.lines(bill).stream())
                .map(line -> line.kind().pricedBy())
                .distinct()
                .forEach(kind -> {
                    GroupKey key = new GroupKey(kind, codes.getOrDefault(kind, ""));
                    Volume m3 = Volume.sum(
                            period.issued().lines(),
                            line -> line.kind() == kind && (kind == LineKind.WATER || kind == LineKind.SEWAGE)
                                    ? new Volume(line.quantity())
                                    : Volume.ZERO);
                    groups.merge(
                            key,
                            new Sum(
                                    seen.add(key) ? 1 : 0,
                                    0,
                                    m3,
                                    period.bills().stream()
                                            .map(bill -> Money.sum(
                                                    Repricing.lines(bill),
                                                    line -> line.kind().pricedBy() == kind ? line.net() : Money.ZERO))
                                            .toList()),
                            Sum::plus);
                });
    }

    private Figures.Sheet totals(List<Money> totals) {
        return Figures.Sheet.of(
                        "totals",
                        "version net difference change",
                        IntStream.range(0, versions.size())
                                .mapToObj(i -> List.<Object>of(
                                        versions.get(i),
                                        totals.get(i),
                                        totals.get(i).minus(totals.get(0)),
                                        change(
                                                totals.get(i).zloty(),
                                                totals.get(0).zloty())))
                                .toList())
                .charting(1);
    }

    private Figures.Sheet groups() {
        return new Figures.Sheet(
                "draft_groups",
                ListUtils.union(Figures.Sheet.headings("service group customers volume"), versions),
                groups.entrySet().stream()
                        .map(group -> ListUtils.<Object>union(
                                List.of(
                                        group.getKey().kind().label(),
                                        group.getKey().code(),
                                        group.getValue().accounts(),
                                        group.getValue().volume()),
                                group.getValue().amounts()))
                        .toList(),
                List.of());
    }

    private Figures.Sheet households() {
        List<List<Object>> rows = new ArrayList<>();
        households.forEach((services, sum) -> {
            UnaryOperator<BigDecimal> monthly = whole ->
                    whole.multiply(DAYS_A_MONTH).divide(BigDecimal.valueOf(sum.days()), 2, RoundingMode.HALF_UP);
            Money billed = new Money(monthly.apply(sum.amounts().get(0).zloty()));
            for (int year = 1; year <= years.size(); year++) {
                Money bill = new Money(monthly.apply(sum.amounts().get(year).zloty()));
                rows.add(List.of(
                        services.label(),
                        sum.accounts(),
                        new Volume(monthly.apply(sum.volume().m3())),
                        versions.get(year),
                        billed,
                        bill,
                        bill.minus(billed),
                        change(
                                sum.amounts().get(year).zloty(),
                                sum.amounts().get(0).zloty())));
            }
        });
        return Figures.Sheet.of(
                "households", "service customers volume version billed would_be difference change", rows);
    }

    private static Figures.Sheet held(Iterable<Repricing.Result> results) {
        return Figures.Sheet.of(
                "no_group",
                "account name fault why",
                Pages.mapped(
                        results,
                        result -> List.of(
                                result.row().id(),
                                result.row().buyer().address().name(),
                                result.hold().orElseThrow().reason().label(),
                                result.hold().orElseThrow().message())));
    }
}
