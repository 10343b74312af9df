package pl.zdroj.invoicing.posting;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import pl.zdroj.ledger.model.Chart;
import pl.zdroj.ledger.model.Role;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;

/** The ledger account that a line's net is credited to. */
public record Revenue(Role role, String number) implements Comparable<Revenue> {
    public static Revenue of(Line line, String customerClass, Chart chart) {
        Role role = roleOf(line.kind());
        String own = line.item() == null ? null : line.item().ledgerAccount();
        return new Revenue(
                role, requireNonNullElse(own, chart.revenue(role, line.kind().code(), customerClass)));
    }

    public static Role roleOf(LineKind kind) {
        return switch (kind) {
            case WATER, WATER_FEE -> Role.WATER;
            case SEWAGE, SEWAGE_FEE, METER_FEE -> Role.SEWAGE;
            case SURCHARGE -> Role.SURCHARGES;
            case ITEM -> Role.ITEMS;
        };
    }

    @Override
    public int compareTo(Revenue other) {
        return Comparator.comparing(Revenue::role)
                .thenComparing(Revenue::number)
                .compare(this, other);
    }
}
