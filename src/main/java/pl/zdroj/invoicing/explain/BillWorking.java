package pl.zdroj.invoicing.explain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.text.Prose;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.rating.account.FeeShare;
import pl.zdroj.rating.bill.AppliedTariff;
import pl.zdroj.rating.bill.Balance;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.Exceedance;
import pl.zdroj.rating.bill.ItemDetails;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.Totals;
import pl.zdroj.rating.bill.VatRate;
import pl.zdroj.rating.metering.MeterUse;
import pl.zdroj.rating.metering.Position;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.rating.metering.RunningTotal;
import pl.zdroj.rating.metering.Stretch;
import pl.zdroj.tariffs.model.Price;
import pl.zdroj.tariffs.model.Service;

/** The whole working of one bill: groups, readings, the split of the days, and each rounding. */
public final class BillWorking {
    private static final int EXACT_DECIMALS = 6;

    private final Bill bill;

    private BillWorking(Bill bill) {
        this.bill = bill;
    }

    public static Prose of(Bill bill) {
        return upToLines(bill).add(Text.of("explain.totals"), totals(Totals.of(bill.chargedLines())));
    }

    /** For a bill that is a part of a larger document, whose VAT is not its own. */
    static Prose upToLines(Bill bill) {
        BillWorking working = new BillWorking(bill);
        return new Prose()
                .add(
                        Text.of("explain.period_days"),
                        Stream.ofNullable(bill.share())
                                .map(BillWorking::feeDays)
                                .toList())
                .add(Text.of("explain.groups"), working.groups())
                .add(Text.of("explain.quantities"), working.quantities())
                .add(
                        Text.of("explain.lines"),
                        bill.lines().stream()
                                .flatMap(line -> working.line(line).stream())
                                .toList());
    }

    private static Text feeDays(FeeShare share) {
        return share.whole()
                ? Text.of("explain.whole_period", share.feeDay())
                : Text.of("explain.counted_period", share.countedFrom(), share.feeDay());
    }

    private List<Text> groups() {
        List<Text> sentences = new ArrayList<>();
        for (AppliedTariff tariff : bill.tariffs()) {
            sentences.add(Text.of("explain.tariff", named(tariff.name(), tariff.id()), tariff.effectiveFrom()));
            for (AppliedTariff.Choice choice : tariff.groups()) {
                Text kind = choice.kind().label();
                List<Text> facts = choice.facts().entrySet().stream()
                        .map(fact -> new Text(
                                StringUtils.uncapitalize(Words.criterion(fact.getKey(), List.of(fact.getValue()))
                                        .polish()),
                                fact.getKey() + " = " + fact.getValue()))
                        .toList();
                String key = choice.pinned()
                        ? "explain.group_pinned"
                        : facts.isEmpty() ? "explain.group_any" : "explain.group_matched";
                sentences.add(Text.of(key, kind, choice.group(), facts));
                if (!choice.outranked().isEmpty()) {
                    sentences.add(Text.of("explain.outranked", choice.outranked()));
                }
            }
        }
        return sentences;
    }

    private List<Text> quantities() {
        List<Text> sentences = new ArrayList<>();
        for (MeterUse use : bill.usage().meters()) {
            sentences.add(Text.of(
                    "explain.meter",
                    use.meter(),
                    use.role().label(),
                    point(use.opening()),
                    point(use.closing()),
                    use.shown()));
            for (Stretch stretch : use.stretches()) {
                Reading reading = stretch.reading();
                if (stretch.source() == Stretch.Source.MEASURED && reading != null) {
                    sentences.add(Text.of(
                            "explain.stretch",
                            stretch.days(),
                            stretch.days().length(),
                            stretch.volume(),
                            reading.value(),
                            reading.date()));
                }
                BillNotes.of(bill, use.meter(), stretch)
                        .forEach(note -> sentences.add(Text.of("explain.detail", note)));
            }
            BillNotes.share(use).ifPresent(note -> sentences.add(Text.of("explain.detail", note)));
        }
        sentences.addAll(BillNotes.ofNorms(bill));
        for (Balance balance : bill.balances()) {
            Text service = Text.of("kind." + balance.service().code());
            sentences.add(Text.of("explain.own_" + balance.service().code(), balance.own()));
            if (balance.flatCount() > 0) {
                sentences.add(Text.of(
                        "explain.building",
                        service,
                        balance.own(),
                        balance.flatCount(),
                        balance.flats(),
                        balance.billed()));
            }
            sentences.addAll(BillNotes.of(balance));
        }
        return sentences;
    }

    private static Text named(String name, String code) {
        return BillNotes.forCustomer(name, name + " (" + code + ")");
    }

    private Text tariffOf(Line line) {
        String id = line.origin().tariff();
        return BillNotes.forCustomer(
                bill.tariffs().stream()
                        .filter(tariff -> tariff.id().equals(id))
                        .map(AppliedTariff::name)
                        .findFirst()
                        .orElse(id),
                id);
    }

    private static Text point(Position position) {
        Reading base = position.base();
        return position.isAtReading()
                ? Text.of("explain.at_reading", base.value(), base.date())
                : Text.of("explain.past_reading", position.day(), base.value(), base.date(), position.billedAhead());
    }

    private List<Text> line(Line line) {
        List<Text> sentences = new ArrayList<>();
        ItemDetails item = line.item();
        sentences.add(
                item != null
                        ? Text.of("explain.item", named(item.name(), line.group()), item.charge(), line.days())
                        : Text.of(
                                "explain.line",
                                line.kind().label(),
                                BillNotes.subject(line),
                                line.days(),
                                line.days().length(),
                                line.origin().month(),
                                tariffOf(line)));
        if (line.unit() != Line.Unit.M3) {
            FeeQuantity.of(line, bill)
                    .ifPresent(fee -> sentences.add(Text.of("explain.factor", fee.factor(), BillNotes.quantity(line))));
        } else if (line.kind() != LineKind.SURCHARGE && item == null) {
            sentences.addAll(split(line));
        }
        line.origin()
                .subsidies()
                .forEach(subsidy -> sentences.add(Text.of("explain.detail", BillNotes.of(line, subsidy))));
        for (Exceedance found : line.origin().exceedances()) {
            sentences.add(Text.of(
                    "explain.exceedance",
                    found.name(),
                    found.sample().date(),
                    found.sample().value(),
                    found.unit(),
                    found.limit(),
                    found.excess(),
                    BillNotes.rate(found),
                    line.unitPrice()));
        }
        BigDecimal exact = Price.asShown(line.quantity().multiply(line.unitPrice()));
        sentences.add(
                line.isCharged()
                        ? Text.of("explain.net", BillNotes.quantity(line), line.unitPrice(), exact, line.net())
                        : Text.of("explain.not_charged"));
        return sentences;
    }

    /** How each meter's and each norm's running total falls on the line's days, where the bill has several such lines. */
    private List<Text> split(Line line) {
        if (bill.lines().stream().filter(other -> other.kind() == line.kind()).count() == 1) {
            return List.of();
        }
        Service service = line.kind() == LineKind.WATER ? Service.WATER : Service.SEWAGE;
        Stream<Text> meters = bill.usage().meters().stream()
                .filter(use -> service == Service.SEWAGE || use.role().isMainsWater())
                .map(use -> share(Text.of("explain.of_meter", use.meter()), use, line.days()));
        Stream<Text> norms = bill.usage().norms().stream()
                .filter(use -> use.services().include(service))
                .map(use -> share(Text.of("explain.of_norm", BillNotes.name(use)), use, line.days()));
        return Stream.concat(meters, norms).toList();
    }

    private static Text share(Text source, RunningTotal total, DayRange days) {
        return Text.of(
                "explain.share",
                source,
                days.last(),
                total.exactlyUpTo(days.last()).rounded(EXACT_DECIMALS),
                total.upTo(days.last()),
                total.upTo(days.dayBefore()),
                total.in(days));
    }

    static List<Text> totals(Totals totals) {
        List<Text> sentences = new ArrayList<>();
        for (Totals.AtRate sum : totals.rates()) {
            sentences.add(
                    sum.untaxed() != null
                            ? Text.of(
                                    "explain.untaxed",
                                    sum.net(),
                                    Text.of(
                                            sum.untaxed() == VatRate.Untaxed.EXEMPT
                                                    ? "explain.exempt"
                                                    : "explain.no_sale"))
                            : Text.of(
                                    "explain.vat",
                                    sum.rate(),
                                    sum.net(),
                                    Price.asShown(sum.net()
                                            .zloty()
                                            .multiply(sum.rate())
                                            .movePointLeft(2)),
                                    sum.vat()));
        }
        sentences.add(Text.of("explain.total", totals.net(), totals.vat(), totals.gross()));
        return sentences;
    }
}
