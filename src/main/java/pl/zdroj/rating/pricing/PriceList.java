package pl.zdroj.rating.pricing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.bill.AppliedTariff;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.metering.Meters;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.Price;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.Tariffs;
import pl.zdroj.tariffs.model.Terms;

/** The prices that apply to one account over the days of one invoice. */
public final class PriceList {
    static final int FEE_DECIMALS = 6;

    private final BillingPeriod period;
    private final List<Piece> pieces;

    /** Days on which nothing changes in the tariff or in the account's groups. */
    private record Piece(Terms terms, Account row, Groups groups) {}

    private PriceList(BillingPeriod period, List<Piece> pieces) {
        this.period = period;
        this.pieces = pieces;
    }

    /** @param earlier the same period's over fewer days, whose groups need not be found again */
    public static Outcome<PriceList> of(
            Tariffs tariffs, PeriodInputs inputs, DayRange days, Meters meters, @Nullable PriceList earlier) {
        List<Piece> known = new ArrayList<>(earlier == null ? List.of() : earlier.pieces);
        List<PeriodInputs.SameServices> supplied = inputs.byServices(days).stream()
                .filter(same -> same.row().supply().services() != Services.NONE)
                .toList();
        return Outcome.each(
                        supplied,
                        same -> terms(tariffs, same)
                                .then(terms -> Outcome.each(
                                        terms, part -> piece(part, same.row(), inputs.period(), meters, known))))
                .map(pieces -> new PriceList(
                        inputs.period(), pieces.stream().flatMap(List::stream).toList()));
    }

    private static Outcome<List<Terms>> terms(Tariffs tariffs, PeriodInputs.SameServices same) {
        Account row = same.row();
        LocalDate firstPriced = Days.later(same.days().first(), row.contract().start());
        if (tariffs.on(row.supply().area(), firstPriced).isPresent()) {
            // A meter that opens before the day of the move has each day at its own price, as far back as prices are
            // known.
            LocalDate earliest = Days.later(
                    row.contract().begun(),
                    tariffs.timeline(row.supply().area()).firstKey());
            return Outcome.of(tariffs.over(
                    row.supply().area(),
                    same.days(),
                    Days.earlier(row.contract().start(), earliest)));
        }
        return tariffs.areas().contains(row.supply().area())
                ? Outcome.held(
                        HoldReason.NO_TARIFF,
                        "hold.before_tariff",
                        row.supply().area(),
                        firstPriced,
                        tariffs.timeline(row.supply().area()).firstKey())
                : Outcome.held(
                        HoldReason.NO_TARIFF, "hold.unknown_area", row.supply().area(), tariffs.areas());
    }

    private static Outcome<Piece> piece(
            Terms terms, Account row, BillingPeriod period, Meters meters, List<Piece> known) {
        for (Piece other : known) {
            if (other.terms().tariff().id().equals(terms.tariff().id())
                    && Objects.equals(other.row().validFrom(), row.validFrom())) {
                return Outcome.of(new Piece(terms, row, other.groups()));
            }
        }
        Outcome<Piece> found = Groups.choose(
                        terms.tariff(), row, meters.facts(new BillingPeriod(row, period.days(), null)))
                .map(groups -> new Piece(terms, row, groups));
        found.result().ifPresent(known::add);
        return found;
    }

    List<Terms> terms() {
        return pieces.stream().map(Piece::terms).toList();
    }

    /** Of the days on which the account takes the service. */
    List<Terms> terms(Service service) {
        return pieces.stream()
                .filter(piece -> piece.row().supply().services().include(service))
                .map(Piece::terms)
                .toList();
    }

    /** Each tariff once, with all the groups that the account had in it. */
    List<AppliedTariff> working() {
        Map<String, AppliedTariff> byTariff = new LinkedHashMap<>();
        Groups previous = null;
        for (Piece piece : pieces) {
            if (previous == null || !previous.found().equals(piece.groups().found())) {
                byTariff.merge(piece.terms().tariff().id(), piece.groups().working(), PriceList::both);
            } else {
                byTariff.computeIfAbsent(
                        piece.terms().tariff().id(), id -> piece.groups().working());
            }
            previous = piece.groups();
        }
        return List.copyOf(byTariff.values());
    }

    private static AppliedTariff both(AppliedTariff one, AppliedTariff other) {
        return new AppliedTariff(
                one.id(),
                one.name(),
                one.decision(),
                one.effectiveFrom(),
                one.minPaymentDays(),
                Stream.concat(one.groups().stream(), other.groups().stream())
                        .distinct()
                        .toList());
    }

    /** The price per m³, less any subsidy, on the days on which the account takes the service. */
    List<PricedDays> volumePrices(Service service, boolean note) {
        List<PricedDays> prices = new ArrayList<>();
        for (Piece piece : pieces) {
            Terms terms = piece.terms();
            piece.groups().of(LineKind.volumeOf(service)).ifPresent(group -> {
                BigDecimal price =
                        terms.tariff().priceOn(group, terms.pricedAs()).perM3();
                BigDecimal subsidy = terms.tariff()
                        .subsidyOn(group, terms.pricedAs(), piece.groups().facts())
                        .min(price);
                prices.add(PricedDays.of(group.code(), terms, Line.Unit.M3, price.subtract(subsidy), note)
                        .because(
                                subsidy.signum() == 0 ? List.of() : List.of(new Line.Subsidised(terms.days(), subsidy)),
                                List.of()));
            });
        }
        return PricedDays.joined(prices);
    }

    /** A fixed fee, over the billed period alone. */
    List<Line> feeLines(LineKind kind, boolean note) {
        List<PricedDays> fees = new ArrayList<>();
        for (Piece piece : pieces) {
            Tariff tariff = piece.terms().tariff();
            Optional<DayRange> days = piece.terms().days().overlap(period.days());
            Optional<Group> group = piece.groups().of(kind.pricedBy());
            if (days.isPresent() && group.isPresent()) {
                Price price = tariff.priceOn(group.get(), days.get().first());
                Line.Unit unit = Line.Unit.valueOf(
                        requireNonNullElse(price.feePer(), tariff.feePer()).name());
                fees.add(PricedDays.of(
                        group.get().code(),
                        new Terms(days.get(), tariff, days.get().first()),
                        unit,
                        price.fee(),
                        note));
            }
        }
        return PricedDays.joined(fees).stream()
                .map(fee -> fee.line(
                        kind,
                        fee.days(),
                        period.periodsIn(fee.days())
                                .times(Tariff.FeePer.valueOf(fee.unit().name()).in(period.cycle()))
                                .rounded(FEE_DECIMALS),
                        null))
                .toList();
    }
}
