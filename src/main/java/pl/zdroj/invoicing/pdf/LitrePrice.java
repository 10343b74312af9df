package pl.zdroj.invoicing.pdf;

import static pl.zdroj.invoicing.pdf.Polish.say;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.tariffs.model.Service;

/**
 * A bill's latest price of a service, as the customer pays it.
 *
 * @param taxed false on an internal note
 */
public record LitrePrice(BigDecimal perM3, boolean taxed) {
    static Optional<LitrePrice> of(Bill bill, Service service) {
        return bill.lines().stream()
                .filter(line -> line.kind() == LineKind.volumeOf(service))
                .reduce((earlier, later) -> later)
                .map(line -> new LitrePrice(
                        line.unitPrice()
                                .multiply(BigDecimal.ONE.add(line.vatRate().movePointLeft(2))),
                        !bill.terms().note()));
    }

    /** Of one litre. */
    BigDecimal grosze() {
        return perM3.movePointLeft(1).setScale(2, RoundingMode.HALF_UP);
    }

    String perM3InWords() {
        return say(taxed ? "litre.m3" : "litre.m3_untaxed", Money.rounded(perM3));
    }
}
