package pl.zdroj.invoicing.posting;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;

/** The ledger account that a line's net is credited to. */
public record Revenue(LedgerRole role, String number) implements Comparable<Revenue> {
    public static Revenue of(Line line, String customerClass, ChartOfAccounts chart) {
        LedgerRole role = roleOf(line.kind());
        String own = line.item() == null ? null : line.item().ledgerAccount();
        return new Revenue(
                role, requireNonNullElse(own, chart.revenue(role, line.kind().code(), customerClass)));
    }

    static LedgerRole roleOf(LineKind kind) {
        return switch (kind) {
            case WATER, WATER_FEE -> LedgerRole.WATER;
            case SEWAGE, SEWAGE_FEE, METER_FEE -> LedgerRole.SEWAGE;
            case SURCHARGE -> LedgerRole.SURCHARGES;
            case ITEM -> LedgerRole.ITEMS;
        };
    }

    @Override
    public int compareTo(Revenue other) {
        return Comparator.comparing(Revenue::role)
                .thenComparing(Revenue::number)
                .compare(this, other);
    }
}
