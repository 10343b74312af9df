package pl.zdroj.tariffs.files;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.Price;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Tariff;

/** Steps and dates that are worth a second look, though they may well be right. The bundled tariffs' steepest step is a third. */
final class LikelyTypos {
    private static final int STEEPEST_STEP = 2;

    private LikelyTypos() {}

    static List<Text> in(Tariff tariff) {
        List<Text> typos = new ArrayList<>();
        tariff.groups().forEach(group -> typos.addAll(steps(tariff, group)));
        // A folder may be named after the tariff's last year.
        TariffDates.namedYear(tariff)
                .filter(year -> Math.abs(year - tariff.effectiveFrom().getYear()) > (tariff.decision() == null ? 3 : 1))
                .ifPresent(year -> typos.add(TariffDates.otherYear(tariff, year)));
        typos.addAll(TariffDates.outside(tariff)
                .map(subsidy -> TariffDates.question(tariff, subsidy))
                .toList());
        return typos;
    }

    /** Against the tariff that it takes over from. */
    static List<Text> after(Tariff earlier, Tariff next) {
        List<Text> typos = new ArrayList<>();
        if (TariffDates.leaveGap(earlier, next)) {
            typos.add(Text.of("typo.gap", earlier.id(), earlier.lastDay(), next.id(), next.effectiveFrom()));
        }
        for (Service service : Service.values()) {
            BigDecimal before = new WildFigures(earlier)
                    .usualPrice(service, earlier.monthOf(next.effectiveFrom().minusDays(1)));
            BigDecimal price = new WildFigures(next).usualPrice(service, 1);
            if (WildFigures.apart(before, price, STEEPEST_STEP)) {
                typos.add(Text.of("typo.successor", next.id(), service.label(), price, earlier.id(), before));
            }
        }
        return typos;
    }

    private static List<Text> steps(Tariff tariff, Group group) {
        List<Text> steps = new ArrayList<>();
        group.prices().tailMap(1, false).forEach((month, price) -> {
            Price before = group.priceIn(month - 1);
            if (isSteep(before.perM3(), price.perM3())) {
                steps.add(Text.of(
                        "typo.price",
                        tariff.id(),
                        group.code(),
                        Price.asShown(before.perM3()),
                        Price.asShown(price.perM3()),
                        month));
            }
            if (before.feePer() == price.feePer() && isSteep(before.fee(), price.fee())) {
                steps.add(Text.of(
                        "typo.fee",
                        tariff.id(),
                        group.code(),
                        Price.asShown(before.fee()),
                        Price.asShown(price.fee()),
                        month));
            }
        });
        return steps;
    }

    private static boolean isSteep(BigDecimal one, BigDecimal other) {
        return one.signum() != other.signum() || WildFigures.apart(one, other, STEEPEST_STEP);
    }
}
