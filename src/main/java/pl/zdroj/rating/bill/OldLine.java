package pl.zdroj.rating.bill;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.platform.values.Volume;

/**
 * One line of an invoice that the previous system issued.
 *
 * @param position on the invoice, from 1
 * @param vatAmount none if that system took VAT from each rate's sum
 */
@StoredAs("number position issued ksefNumber kind group name days quantity unit price net vat vatAmount")
public record OldLine(
        String number,
        int position,
        LocalDate issued,
        @Nullable String ksefNumber,
        LineKind kind,
        @Nullable String group,
        @Nullable String name,
        DayRange days,
        BigDecimal quantity,
        @Nullable String unit,
        BigDecimal price,
        Money net,
        VatRate vat,
        @Nullable Money vatAmount) {
    /** A system that works from gross prices gives nets that are this far from quantity times price. */
    public static final int MOST_GROSZE_OFF = 2;

    private static final String BEFORE_POSITION = " #";

    public static String key(String number, int position) {
        return number + BEFORE_POSITION + position;
    }

    public static String numberIn(String key) {
        return key.substring(0, key.lastIndexOf(BEFORE_POSITION));
    }

    /** With the quantity that it should have had. */
    Line asLine(BigDecimal rightQuantity) {
        boolean volume = kind == LineKind.WATER || kind == LineKind.SEWAGE || kind == LineKind.SURCHARGE;
        ItemDetails details = new ItemDetails(
                key(number, position),
                null,
                requireNonNullElse(name, Text.of("kind." + kind.code()).polish()),
                requireNonNullElse(unit, volume ? "m³" : "szt."),
                null,
                null,
                null,
                null);
        return new Line(
                kind,
                requireNonNullElse(group, ""),
                days,
                volume
                        ? Volume.rounded(Ratio.of(rightQuantity)).m3()
                        : Ratio.of(rightQuantity).rounded(6),
                volume ? Line.Unit.M3 : Line.Unit.OTHER,
                price,
                vat,
                rightQuantity.compareTo(quantity) == 0 ? net : Money.rounded(rightQuantity.multiply(price)),
                Line.Origin.NO_TARIFF,
                details);
    }
}
