package pl.zdroj.rating.bill;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Money;

/** What a correction changes. Lines are the same charge if they differ only in days and quantity. */
final class LineDifference {
    private LineDifference() {}

    private record Charge(
            LineKind kind,
            String group,
            Line.Unit unit,
            BigDecimal unitPrice,
            VatRate vat,
            @Nullable String charge) {
        static Charge of(Line line) {
            return new Charge(
                    line.kind(),
                    line.group(),
                    line.unit(),
                    line.unitPrice(),
                    line.vat(),
                    line.item() == null ? null : line.item().charge());
        }
    }

    /** The lines that, added to {@code before}, give the quantities and nets of {@code after}. */
    static List<Line> between(List<Line> before, List<Line> after) {
        Map<Charge, Line> sums = new LinkedHashMap<>();
        for (Line line : before) {
            Line reversed = line.with(line.days(), line.quantity().negate(), Money.ZERO.minus(line.net()));
            sums.merge(Charge.of(line), reversed, LineDifference::sum);
        }
        after.forEach(line -> sums.merge(Charge.of(line), line, LineDifference::sum));
        return sums.values().stream()
                .filter(line -> line.quantity().signum() != 0 || line.net().signum() != 0)
                .sorted(Comparator.comparing(Line::kind))
                .toList();
    }

    private static Line sum(Line one, Line other) {
        return other.with(
                one.days().spanning(other.days()),
                one.quantity().add(other.quantity()),
                one.net().plus(other.net()));
    }
}
