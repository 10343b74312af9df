package pl.zdroj.invoicing.explain;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.rating.bill.Balance;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.Exceedance;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.metering.Estimate;
import pl.zdroj.rating.metering.MeterUse;
import pl.zdroj.rating.metering.NormUse;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.rating.metering.Stretch;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.tariffs.model.Price;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;

/** What a customer should be told about a bill, beyond its readings and lines. */
public final class BillNotes {
    private BillNotes() {}

    public static List<Text> of(Bill bill) {
        List<Text> notes = new ArrayList<>();
        for (MeterUse use : bill.usage().meters()) {
            use.stretches().forEach(stretch -> notes.addAll(of(bill, use.meter(), stretch)));
            share(use).ifPresent(notes::add);
        }
        notes.addAll(ofNorms(bill));
        bill.balances().forEach(balance -> notes.addAll(of(balance)));
        for (Line line : bill.lines()) {
            if (line.quantity().signum() != 0) {
                line.origin().subsidies().stream()
                        .map(subsidy -> of(line, subsidy))
                        .forEach(notes::add);
            }
        }
        return notes.stream().distinct().toList();
    }

    static List<Text> of(Bill bill, String meter, Stretch stretch) {
        List<Text> notes = new ArrayList<>();
        Reading reading = stretch.reading();
        switch (stretch.source()) {
            case ESTIMATED ->
                notes.add(Text.of(
                        reading == null ? "note.estimated" : "note.estimated_faulty",
                        meter,
                        stretch.volume(),
                        stretch.days(),
                        method(bill, requireNonNull(stretch.estimate()))));
            case FORECAST -> notes.add(forecast(bill, meter, stretch));
            case INTERPOLATED ->
                notes.add(Text.of(
                        "note.interpolated",
                        meter,
                        stretch.volume(),
                        stretch.days(),
                        requireNonNull(reading).date(),
                        reading.value()));
            case AGREED -> notes.add(Text.of("note.agreed_quantity", meter, stretch.volume(), stretch.days()));
            case NOT_DEDUCTED -> notes.add(Text.of("note.not_deducted", meter, stretch.days()));
            case MEASURED ->
                Optional.ofNullable(reading)
                        .filter(closing -> closing.status() == Reading.Status.AGREED)
                        .ifPresent(agreed ->
                                notes.add(Text.of("note.agreed_reading", meter, agreed.date(), agreed.value())));
        }
        if (stretch.volume().isNegative()) {
            notes.add(Text.of("note.given_back", meter, stretch.volume().negated()));
        }
        if (stretch.rollover()) {
            notes.add(Text.of("note.rollover", meter));
        }
        if (!stretch.alreadyBilled().isZero()) {
            notes.add(Text.of("note.true_up", meter, stretch.alreadyBilled()));
        }
        return notes;
    }

    static Optional<Text> share(MeterUse use) {
        return Optional.ofNullable(use.shares())
                .map(shares -> Text.of(
                        "note.share",
                        use.meter(),
                        use.shown(),
                        shares.stream()
                                .map(share -> Text.of(
                                        shares.size() == 1 ? "note.share_all" : "note.share_from",
                                        share.percent(),
                                        share.from()))
                                .toList(),
                        use.total()));
    }

    private static Text forecast(Bill bill, String meter, Stretch stretch) {
        Estimate estimate = stretch.estimate();
        return estimate == null && stretch.volume().isZero()
                ? Text.of("note.no_forecast", meter, stretch.days())
                : Text.of(
                        "note.forecast",
                        meter,
                        stretch.volume(),
                        stretch.days(),
                        estimate == null ? Text.of("method.agreed") : method(bill, estimate));
    }

    /** The months and the use of an earlier customer are not told. */
    private static Text method(Bill bill, Estimate estimate) {
        if (!bill.after().isOwn(estimate.averaged())) {
            return Text.of("method.before_contract");
        }
        return Text.of("method." + estimate.method().code(), estimate.averaged(), estimate.use(), estimate.days());
    }

    /** A row that stands for no service that is billed is left out. */
    static List<Text> ofNorms(Bill bill) {
        List<Text> notes = new ArrayList<>();
        for (NormUse use : bill.usage().norms()) {
            List<Service> billed = use.services().each().stream()
                    .filter(service -> counts(use, service, bill))
                    .toList();
            if (!billed.isEmpty()) {
                notes.add(of(
                        use,
                        billed.size() > 1
                                ? Services.BOTH.label()
                                : Text.of("services." + billed.get(0).code())));
            }
        }
        return notes;
    }

    /** Whether the account took the service on some of the row's days, and no flow meter stood in for the row. */
    private static boolean counts(NormUse use, Service service, Bill bill) {
        List<DayRange> metered =
                service == Service.SEWAGE && !use.isRebate() ? bill.usage().sewageMetered() : List.of();
        return use.days().stream()
                .flatMap(days -> days.without(metered).stream())
                .anyMatch(days -> bill.lines().stream()
                        .anyMatch(line -> line.kind() == LineKind.volumeOf(service)
                                && line.days().overlap(days).isPresent()));
    }

    /** The name that the utility gave it, or else a built-in norm's description, or else its code. */
    static Text name(NormUse use) {
        return Optional.ofNullable(use.name())
                .map(Text::plain)
                .or(() -> Words.message("choice.norm." + use.norm()))
                .orElseGet(() -> Text.plain(use.norm()));
    }

    /** A group's code is the tariff's own word. An item's or an indicator's means nothing to a customer. */
    static Text subject(Line line) {
        if (line.item() != null) {
            return forCustomer(line.item().name(), line.group());
        }
        List<Exceedance> found = line.origin().exceedances();
        return forCustomer(found.isEmpty() ? line.group() : found.get(0).name(), line.group());
    }

    /** Customers read the Polish. The English is for whoever works with the files, and keeps their codes. */
    static Text forCustomer(String name, String code) {
        return new Text(name, code);
    }

    private static Text of(NormUse use, Text services) {
        if (use.isRebate()) {
            return Text.of(
                    "note.rebate",
                    use.total().negated(),
                    use.span().first(),
                    services,
                    use.note() == null ? "" : ": " + StringUtils.removeEnd(use.note(), "."));
        } else if (use.isOnce()) {
            return Text.of("note.once", use.total(), use.span().first(), services);
        }
        return use.norm().equals(Unmetered.CONTRACT)
                ? Text.of("note.contract", use.units(), use.days(), use.total(), services)
                : Text.of("note.norm", name(use), use.m3PerMonth(), use.units(), use.days(), use.total(), services);
    }

    static List<Text> of(Balance balance) {
        Text service = Text.of("kind." + balance.service().code());
        List<Text> notes = new ArrayList<>();
        if (!balance.carriedIn().isZero()) {
            notes.add(Text.of("note.carried_in", service, balance.carriedIn()));
        }
        if (!balance.carriedOut().isZero()) {
            notes.add(Text.of("note.carried_out", service, balance.carriedOut()));
        }
        return notes;
    }

    static Text of(Line line, Line.Subsidised subsidy) {
        BigDecimal amount = Price.asShown(subsidy.amount());
        return Text.of(
                "note.subsidy",
                line.kind().label(),
                subsidy.days(),
                Price.asShown(line.unitPrice().add(amount)),
                amount);
    }

    /** A surcharge's rate in the tariff's own terms. */
    public static Text rate(Exceedance found) {
        return Text.of("rate." + found.charge().code(), Price.asShown(found.rate()), found.unit());
    }

    /** Shown without needless zeros, which a fee's six decimals mostly are. */
    public static BigDecimal quantity(Line line) {
        BigDecimal quantity = line.quantity();
        return line.unit() == Line.Unit.M3
                ? quantity
                : quantity.setScale(Math.max(0, quantity.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
    }
}
