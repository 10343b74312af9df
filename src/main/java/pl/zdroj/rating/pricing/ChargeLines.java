package pl.zdroj.rating.pricing;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.rating.bill.ItemDetails;
import pl.zdroj.rating.bill.ItemPrice;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.OfficeRules;
import pl.zdroj.rating.bill.VatRate;
import pl.zdroj.tariffs.model.Tariff;

/** The lines for an account's other charges. */
public record ChargeLines(OfficeRules office, boolean note) {
    /** The recurring charges on a period's days. */
    Outcome<List<Line>> recurring(List<Charge> charges, BillingPeriod period) {
        List<Charge> counted = charges.stream()
                .filter(charge -> office.recurs(charge.item())
                        && charge.days().overlap(period.days()).isPresent())
                .toList();
        return Outcome.each(counted, charge -> recurring(charge, period))
                .map(lines -> lines.stream().flatMap(List::stream).toList());
    }

    private Outcome<List<Line>> recurring(Charge charge, BillingPeriod period) {
        DayRange days = charge.days().overlap(period.days()).orElseThrow();
        List<LocalDate> changes = office.items().getOrDefault(charge.item(), List.of()).stream()
                .map(ItemPrice::from)
                .toList();
        return Outcome.each(
                        days.cutAt(changes),
                        piece -> price(charge, piece.first()).map(price -> priced(charge, piece, price)))
                .map(pieces -> PricedDays.joined(pieces).stream()
                        .map(piece -> {
                            ItemPrice price = office.priceOn(
                                            charge.item(), piece.days().first())
                                    .orElseThrow();
                            Tariff.FeePer per = requireNonNullElse(price.per(), Tariff.FeePer.MONTH);
                            Ratio quantity = Ratio.of(charge.quantity())
                                    .times(period.periodsIn(piece.days()))
                                    .times(per.in(period.cycle()));
                            return line(
                                    charge, piece, quantity, price, new ItemDetails.Recurrence(charge.quantity(), per));
                        })
                        .toList());
    }

    /** Each at the terms of its own day. */
    public Outcome<List<Line>> oneOffs(List<Charge> charges) {
        return Outcome.each(charges, charge -> {
            LocalDate day = charge.days().first();
            return price(charge, day)
                    .map(price -> line(
                            charge,
                            priced(charge, new DayRange(day, day), price),
                            Ratio.of(charge.quantity()),
                            price,
                            null));
        });
    }

    private Outcome<ItemPrice> price(Charge charge, LocalDate day) {
        return office.priceOn(charge.item(), day)
                .map(Outcome::of)
                .orElseGet(() -> Outcome.held(HoldReason.NO_PRICE, "hold.no_price", charge.id(), charge.item(), day));
    }

    private PricedDays priced(Charge charge, DayRange days, ItemPrice price) {
        return new PricedDays(
                charge.item(),
                days,
                Line.Unit.OTHER,
                requireNonNullElse(charge.price(), price.price()),
                note ? VatRate.NONE : price.vat(),
                Line.Origin.NO_TARIFF);
    }

    private static Line line(
            Charge charge,
            PricedDays piece,
            Ratio quantity,
            ItemPrice price,
            ItemDetails.@Nullable Recurrence recurrence) {
        return piece.line(
                LineKind.ITEM,
                piece.days(),
                quantity.rounded(PriceList.FEE_DECIMALS),
                new ItemDetails(
                        charge.id(),
                        recurrence,
                        price.name(),
                        price.unit(),
                        charge.note(),
                        price.ledgerAccount(),
                        price.exemption(),
                        price.splitPayment()));
    }
}
