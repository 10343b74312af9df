package pl.zdroj.rating.bill;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.tariffs.model.Price;

/**
 * One charge.
 *
 * @param group the tariff group, a surcharge's indicator, or an item's code
 * @param item for a line of the kind {@code ITEM}
 */
@StoredAs("kind group days quantity unit unitPrice vatRate net origin item untaxed")
public record Line(
        LineKind kind,
        String group,
        DayRange days,
        BigDecimal quantity,
        Unit unit,
        BigDecimal unitPrice,
        BigDecimal vatRate,
        Money net,
        Origin origin,
        @Nullable ItemDetails item,
        VatRate.@Nullable Untaxed untaxed) {

    public enum Unit implements Labelled {
        M3,
        PERIOD,
        MONTH,
        QUARTER,
        YEAR,
        /** The one that its item names. */
        OTHER;

        @Override
        public Text label() {
            return Text.of("unit_name." + code());
        }
    }

    /**
     * Where the unit price came from.
     *
     * @param month the tariff month of the line's first day
     */
    @StoredAs("tariff month subsidies exceedances")
    public record Origin(String tariff, int month, List<Subsidised> subsidies, List<Exceedance> exceedances) {
        public static final Origin NO_TARIFF = new Origin("", 0, List.of(), List.of());
    }

    /** Days on which the gmina pays {@code amount} of each m³'s price. */
    @StoredAs("days amount")
    public record Subsidised(DayRange days, BigDecimal amount) {}

    public Line {
        unitPrice = Price.asShown(unitPrice);
        vatRate = new BigDecimal(vatRate.stripTrailingZeros().toPlainString());
    }

    public Line(
            LineKind kind,
            String group,
            DayRange days,
            BigDecimal quantity,
            Unit unit,
            BigDecimal unitPrice,
            VatRate vat,
            Money net,
            Origin origin,
            @Nullable ItemDetails item) {
        this(kind, group, days, quantity, unit, unitPrice, vat.percent(), net, origin, item, vat.untaxed());
    }

    public VatRate vat() {
        return new VatRate(vatRate, untaxed);
    }

    public boolean isMarkedForSplitPayment() {
        return item != null && Boolean.TRUE.equals(item.splitPayment());
    }

    Line with(DayRange newDays, BigDecimal newQuantity, Money newNet) {
        return new Line(kind, group, newDays, newQuantity, unit, unitPrice, vatRate, newNet, origin, item, untaxed);
    }

    static List<Line> charged(List<Line> lines) {
        List<Line> charged = new ArrayList<>(lines);
        charged.removeIf(line -> !line.isCharged());
        return Collections.unmodifiableList(charged);
    }

    /** A line with no quantity or no price stays in the working, but off the invoice and the ledger. */
    public boolean isCharged() {
        return quantity.signum() != 0 && unitPrice.signum() != 0;
    }
}
