package pl.zdroj.tariffs.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.StoredAs;

/** A pollutant or property of industrial sewage, with its limits and what exceeding them costs. */
@StoredAs("code name unit set min max maxMonthly bands")
public record Indicator(
        String code,
        String name,
        String unit,
        String set,
        @Nullable BigDecimal min,
        @Nullable BigDecimal max,
        @Nullable BigDecimal maxMonthly,
        List<Band> bands) {

    private static final int RATE_DECIMALS = 8;

    public enum Charge implements Keyword {
        PER_KG,
        PER_EXCESS_M3,
        PER_M3
    }

    /** A condition on the excess, such as {@code <=1.5}. */
    @StoredAs("operator value")
    public record Bound(String operator, BigDecimal value) {
        boolean fits(BigDecimal excess) {
            int comparison = excess.compareTo(value);
            return comparison == 0 ? operator.endsWith("=") : operator.startsWith(comparison < 0 ? "<" : ">");
        }
    }

    @StoredAs("excess charge rate")
    public record Band(
            @Nullable Bound excess, Charge charge, @Nullable BigDecimal rate) {
        /** Złoty per m³ of sewage, if the tariff gives a rate. */
        public Optional<BigDecimal> perM3(BigDecimal excess) {
            return Optional.ofNullable(rate)
                    .map(amount -> switch (charge) {
                        case PER_KG -> amount.multiply(excess).movePointLeft(3);
                        case PER_EXCESS_M3 -> amount.multiply(excess);
                        case PER_M3 -> amount;
                    })
                    .map(amount -> amount.setScale(RATE_DECIMALS, RoundingMode.HALF_UP));
        }
    }

    public Optional<Band> bandFor(BigDecimal excess) {
        return bands.stream()
                .filter(band -> band.excess() == null || band.excess().fits(excess))
                .findFirst();
    }
}
