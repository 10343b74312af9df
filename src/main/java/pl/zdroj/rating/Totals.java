package pl.zdroj.rating;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import pl.zdroj.values.Money;

/** The sums of a document. VAT is taken once, from each rate's net sum. */
public record Totals(List<AtRate> rates) {
    public record AtRate(BigDecimal rate, Money net, Money vat) {
        public Money gross() {
            return net.plus(vat);
        }
    }

    public static Totals of(List<Line> lines) {
        Map<BigDecimal, Money> nets = new TreeMap<>(Comparator.reverseOrder());
        lines.forEach(line -> nets.merge(line.vatRate(), line.net(), Money::plus));
        List<AtRate> rates = new ArrayList<>();
        nets.forEach((rate, net) -> rates.add(new AtRate(rate, net, net.percent(rate))));
        return new Totals(List.copyOf(rates));
    }

    /** The difference of the rounded sums, so that an invoice and its corrections add up to the right invoice. */
    public Totals minus(Totals before) {
        Set<BigDecimal> allRates = new TreeSet<>(Comparator.reverseOrder());
        Stream.concat(rates.stream(), before.rates.stream()).forEach(sum -> allRates.add(sum.rate()));
        return new Totals(allRates.stream()
                .map(rate -> new AtRate(
                        rate,
                        at(rate).net().minus(before.at(rate).net()),
                        at(rate).vat().minus(before.at(rate).vat())))
                .toList());
    }

    private AtRate at(BigDecimal rate) {
        return rates.stream()
                .filter(sum -> sum.rate().compareTo(rate) == 0)
                .findFirst()
                .orElse(new AtRate(rate, Money.ZERO, Money.ZERO));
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
