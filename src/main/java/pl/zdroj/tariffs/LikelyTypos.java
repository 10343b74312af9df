package pl.zdroj.tariffs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.zdroj.rating.Line;
import pl.zdroj.tariff.Group;
import pl.zdroj.tariff.Price;
import pl.zdroj.tariff.Service;
import pl.zdroj.tariff.Tariff;
import pl.zdroj.text.Text;

/** Figures and dates that a regulator is unlikely to have approved. The bundled tariffs' steepest step is a third. */
final class LikelyTypos {
    private static final BigDecimal STEEPEST_STEP = BigDecimal.valueOf(2);
    private static final BigDecimal WIDEST_SPREAD = BigDecimal.valueOf(5);
    private static final BigDecimal DEAREST_M3 = BigDecimal.valueOf(100);
    private static final Pattern YEAR = Pattern.compile("(?<![0-9])20[0-9]{2}(?![0-9])");

    private LikelyTypos() {}

    static List<Text> in(Tariff tariff) {
        List<Text> typos = new ArrayList<>();
        for (Group group : tariff.groups()) {
            List<Text> steps = steps(tariff, group);
            typos.addAll(steps.isEmpty() ? outlier(tariff, group).stream().toList() : steps);
        }
        // The decision's year is tried first, since a folder may be named after the last year.
        yearIn(tariff.decision())
                .or(() -> yearIn(tariff.id()))
                .filter(year -> Math.abs(year - tariff.effectiveFrom().getYear()) > (tariff.decision() == null ? 3 : 1))
                .ifPresent(
                        year -> typos.add(Text.of("typo.year", tariff.id(), tariff.effectiveFrom(), year.toString())));
        tariff.subsidies().stream()
                .filter(subsidy -> subsidy.days().last().isBefore(tariff.effectiveFrom())
                        || subsidy.days().first().isAfter(tariff.lastDay().plusYears(1)))
                .forEach(subsidy -> typos.add(
                        Text.of("typo.subsidy", tariff.id(), subsidy.days().first())));
        return typos;
    }

    /** Against the tariff that it takes over from. */
    static List<Text> after(Tariff earlier, Tariff next) {
        List<Text> typos = new ArrayList<>();
        if (next.effectiveFrom().isAfter(earlier.lastDay().plusMonths(10))) {
            typos.add(Text.of("typo.gap", earlier.id(), earlier.lastDay(), next.id(), next.effectiveFrom()));
        }
        for (Service service : Service.values()) {
            usualPrice(earlier, service, earlier.months())
                    .ifPresent(before -> usualPrice(next, service, 1)
                            .filter(price -> apart(before, price, STEEPEST_STEP))
                            .ifPresent(price -> typos.add(Text.of(
                                    "typo.successor",
                                    next.id(),
                                    Text.of("service." + service.code()),
                                    price,
                                    earlier.id(),
                                    before))));
        }
        return typos;
    }

    private static List<Text> steps(Tariff tariff, Group group) {
        List<Text> steps = new ArrayList<>();
        group.prices().tailMap(1, false).forEach((month, price) -> {
            Price before = group.priceIn(month - 1);
            if (apart(before.perM3(), price.perM3(), STEEPEST_STEP)) {
                steps.add(Text.of(
                        "typo.price",
                        tariff.id(),
                        group.code(),
                        Line.asPrice(before.perM3()),
                        Line.asPrice(price.perM3()),
                        month));
            }
            if (before.feePer() == price.feePer() && apart(before.fee(), price.fee(), STEEPEST_STEP)) {
                steps.add(Text.of(
                        "typo.fee",
                        tariff.id(),
                        group.code(),
                        Line.asPrice(before.fee()),
                        Line.asPrice(price.fee()),
                        month));
            }
        });
        return steps;
    }

    /** Fees are left alone: real ones differ a hundredfold between groups. */
    private static Optional<Text> outlier(Tariff tariff, Group group) {
        BigDecimal price = group.priceIn(1).perM3();
        boolean odd = price.compareTo(DEAREST_M3) > 0
                || (price.signum() > 0
                        && usualPrice(tariff, group.service(), 1)
                                .filter(usual -> apart(usual, price, WIDEST_SPREAD))
                                .isPresent());
        return odd && !group.isMeterFee()
                ? Optional.of(Text.of("typo.outlier", tariff.id(), group.code(), Line.asPrice(price)))
                : Optional.empty();
    }

    /** The median of the service's groups. */
    private static Optional<BigDecimal> usualPrice(Tariff tariff, Service service, int month) {
        List<BigDecimal> prices = tariff.groups().stream()
                .filter(group -> group.service() == service && !group.isMeterFee())
                .map(group -> Line.asPrice(group.priceIn(month).perM3()))
                .filter(price -> price.signum() > 0)
                .sorted()
                .toList();
        return prices.isEmpty() ? Optional.empty() : Optional.of(prices.get((prices.size() - 1) / 2));
    }

    private static boolean apart(BigDecimal one, BigDecimal other, BigDecimal times) {
        return one.max(other).compareTo(one.min(other).multiply(times)) > 0;
    }

    private static Optional<Integer> yearIn(@Nullable String text) {
        return YEAR.matcher(requireNonNullElse(text, ""))
                .results()
                .map(year -> Integer.valueOf(year.group()))
                .reduce((first, last) -> last);
    }
}
