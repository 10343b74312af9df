package pl.zdroj.rating.bill;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;

/** How a line is taxed. */
@StoredAs("percent untaxed")
public record VatRate(BigDecimal percent, @Nullable Untaxed untaxed) implements Comparable<VatRate> {
    public static final VatRate EXEMPT = new VatRate(BigDecimal.ZERO, Untaxed.EXEMPT);
    public static final VatRate NONE = new VatRate(BigDecimal.ZERO, Untaxed.NO_SALE);

    private static final Comparator<VatRate> HIGHEST_FIRST =
            Comparator.comparing(VatRate::percent).reversed().thenComparing(VatRate::code);

    /** Why a line bears no VAT, other than by a rate of 0. */
    public enum Untaxed {
        EXEMPT,
        /** It is on an internal note. */
        NO_SALE
    }

    public VatRate {
        percent = new BigDecimal(percent.stripTrailingZeros().toPlainString());
    }

    public static VatRate of(BigDecimal percent) {
        return new VatRate(percent, null);
    }

    public static VatRate ofCode(String code) {
        return Stream.of(EXEMPT, NONE)
                .filter(rate -> rate.code().equals(code))
                .findFirst()
                .orElseGet(() -> of(new BigDecimal(code)));
    }

    /** As Polish invoices write it: 8, 23, zw or np. */
    public String code() {
        return untaxed == null ? percent.toPlainString() : untaxed == Untaxed.EXEMPT ? "zw" : "np";
    }

    /** For a table: a number, if it is one. */
    public Object cell() {
        return untaxed == null ? percent : code();
    }

    @Override
    public int compareTo(VatRate other) {
        return HIGHEST_FIRST.compare(this, other);
    }
}
