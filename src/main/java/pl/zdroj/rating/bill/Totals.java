package pl.zdroj.rating.bill;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;

/** The sums of a document. VAT is taken once, from each rate's net sum. */
@StoredAs("rates")
public record Totals(List<AtRate> rates) {
    public static final Totals NONE = new Totals(List.of());

    @StoredAs("rate net vat untaxed")
    public record AtRate(BigDecimal rate, Money net, Money vat, VatRate.@Nullable Untaxed untaxed) {
        public static AtRate of(VatRate rate, Money net, Money vat) {
            return new AtRate(rate.percent(), net, vat, rate.untaxed());
        }

        public VatRate vatRate() {
            return new VatRate(rate, untaxed);
        }

        public Money gross() {
            return net.plus(vat);
        }
    }

    public static Totals of(List<Line> lines) {
        return NONE.with(lines);
    }

    /** The sums of the same document with these lines added. */
    public Totals with(List<Line> lines) {
        Map<VatRate, Money> nets = new TreeMap<>();
        rates.forEach(sum -> nets.put(sum.vatRate(), sum.net()));
        lines.forEach(line -> nets.merge(line.vat(), line.net(), Money::plus));
        List<AtRate> sums = new ArrayList<>();
        nets.forEach((rate, net) -> sums.add(AtRate.of(rate, net, net.percent(rate.percent()))));
        return new Totals(List.copyOf(sums));
    }

    /** The difference of the rounded sums, so that an invoice and its corrections add up to the right invoice. */
    public Totals minus(Totals before) {
        return combined(before, Money::minus);
    }

    /** Without any rate that comes to nothing. */
    public Totals plus(Totals other) {
        return new Totals(combined(other, Money::plus).rates.stream()
                .filter(sum -> sum.net().signum() != 0 || sum.vat().signum() != 0)
                .toList());
    }

    private Totals combined(Totals other, BinaryOperator<Money> operation) {
        return new Totals(Stream.concat(rates.stream(), other.rates.stream())
                .map(AtRate::vatRate)
                .distinct()
                .sorted()
                .map(rate -> AtRate.of(
                        rate,
                        operation.apply(at(rate).net(), other.at(rate).net()),
                        operation.apply(at(rate).vat(), other.at(rate).vat())))
                .toList());
    }

    private AtRate at(VatRate rate) {
        return rates.stream()
                .filter(sum -> sum.vatRate().equals(rate))
                .findFirst()
                .orElse(AtRate.of(rate, Money.ZERO, Money.ZERO));
    }

    public Money net() {
        return Money.sum(rates, AtRate::net);
    }

    public Money vat() {
        return Money.sum(rates, AtRate::vat);
    }

    public Money gross() {
        return net().plus(vat());
    }
}
