package pl.zdroj.rating.pricing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.Exceedance;
import pl.zdroj.rating.bill.ItemDetails;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.VatRate;
import pl.zdroj.tariffs.model.Terms;

/** Days with one unit price: a line that still lacks its quantity. */
record PricedDays(String group, DayRange days, Line.Unit unit, BigDecimal unitPrice, VatRate vat, Line.Origin origin) {
    /** @param note whether it is for an internal note, which bears no VAT */
    static PricedDays of(String group, Terms terms, Line.Unit unit, BigDecimal unitPrice, boolean note) {
        return new PricedDays(
                group,
                terms.days(),
                unit,
                unitPrice,
                note ? VatRate.NONE : VatRate.of(terms.vatRate()),
                new Line.Origin(terms.tariff().id(), terms.month(), List.of(), List.of()));
    }

    PricedDays because(List<Line.Subsidised> subsidies, List<Exceedance> exceedances) {
        return new PricedDays(
                group,
                days,
                unit,
                unitPrice,
                vat,
                new Line.Origin(origin.tariff(), origin.month(), subsidies, exceedances));
    }

    /** Joins neighbours, so that a line is cut only where the tariff, the group, the unit price or the VAT rate changes. */
    static List<PricedDays> joined(List<PricedDays> pieces) {
        List<PricedDays> joined = new ArrayList<>();
        for (PricedDays piece : pieces) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).continuesInto(piece)) {
                joined.set(last, joined.get(last).join(piece));
            } else {
                joined.add(piece);
            }
        }
        return joined;
    }

    private boolean continuesInto(PricedDays next) {
        return days.last().equals(next.days.dayBefore())
                && origin.tariff().equals(next.origin.tariff())
                && group.equals(next.group)
                && unit == next.unit
                && unitPrice.compareTo(next.unitPrice) == 0
                && vat.equals(next.vat);
    }

    private PricedDays join(PricedDays next) {
        return new PricedDays(group, days.spanning(next.days), unit, unitPrice, vat, origin)
                .because(
                        Stream.concat(origin.subsidies().stream(), next.origin.subsidies().stream())
                                .toList(),
                        Stream.concat(origin.exceedances().stream(), next.origin.exceedances().stream())
                                .distinct()
                                .toList());
    }

    /** @param shown the days that the line names */
    Line line(LineKind kind, DayRange shown, BigDecimal quantity, @Nullable ItemDetails item) {
        return new Line(
                kind,
                group,
                shown,
                quantity,
                unit,
                unitPrice,
                vat,
                Money.rounded(quantity.multiply(unitPrice)),
                origin,
                item);
    }
}
