package pl.zdroj.rating;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pl.zdroj.tariff.Terms;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Money;

/** Days with one unit price: a line that still lacks its quantity. */
record PricedDays(String group, DayRange days, BigDecimal unitPrice, BigDecimal vatRate, Line.Origin origin) {

    static PricedDays of(
            String group,
            Terms terms,
            BigDecimal unitPrice,
            List<Line.Subsidised> subsidies,
            List<Exceedance> exceedances) {
        Line.Origin origin = new Line.Origin(terms.tariff().id(), terms.month(), subsidies, exceedances);
        return new PricedDays(group, terms.days(), unitPrice, terms.vatRate(), origin);
    }

    /** Joins neighbours, so that a line is cut only where the tariff, the unit price or the VAT rate changes. */
    static List<PricedDays> joined(List<PricedDays> slots) {
        List<PricedDays> joined = new ArrayList<>();
        for (PricedDays slot : slots) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).continuesInto(slot)) {
                joined.set(last, joined.get(last).join(slot));
            } else {
                joined.add(slot);
            }
        }
        return joined;
    }

    private boolean continuesInto(PricedDays next) {
        return days.last().equals(next.days.dayBefore())
                && origin.tariff().equals(next.origin.tariff())
                && unitPrice.compareTo(next.unitPrice) == 0
                && vatRate.compareTo(next.vatRate) == 0;
    }

    private PricedDays join(PricedDays next) {
        Line.Origin both = new Line.Origin(
                origin.tariff(),
                origin.month(),
                Stream.concat(origin.subsidies().stream(), next.origin.subsidies().stream())
                        .toList(),
                Stream.concat(origin.exceedances().stream(), next.origin.exceedances().stream())
                        .distinct()
                        .toList());
        return new PricedDays(group, days.spanning(next.days), unitPrice, vatRate, both);
    }

    Line line(LineKind kind, BigDecimal quantity, Line.Unit unit) {
        return new Line(
                kind,
                group,
                days,
                quantity,
                unit,
                unitPrice,
                vatRate,
                Money.rounded(quantity.multiply(unitPrice)),
                origin);
    }
}
