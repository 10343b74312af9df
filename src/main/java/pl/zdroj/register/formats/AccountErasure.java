package pl.zdroj.register.formats;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import pl.zdroj.ledger.model.InterestKinds;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.table.Row;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Supply;
import pl.zdroj.register.store.KeptCells;

/** Blanks the columns of an account's row that are defined as personal, and any of the user's own. */
public final class AccountErasure {
    public static final String GONE = "(dane usunięte)";

    private static final AccountFormat FORMAT = AccountFormat.INSTANCE;

    private AccountErasure() {}

    /** @param facts the columns that a tariff asks about, of which the street and the user's own are kept */
    public static String blanked(String content, Set<String> facts) {
        Account row = FORMAT.table().value(content);
        Map<String, String> others = new TreeMap<>(row.otherColumns());
        others.keySet().removeIf(column -> !facts.contains(column) && !column.equals(InterestKinds.COLUMN));
        Map<String, String> kept = new TreeMap<>(KeptCells.in(content));
        kept.keySet().removeIf(column -> FORMAT.column(column).isPersonal());

        // Only the parts that hold personal data are read again: a row of an earlier release may fail today's other
        // checks.
        Row left = cellsLeft(row, facts);
        Supply supply = row.supply();
        Account blanked = new Account(
                row.id(),
                row.validFrom(),
                BuyerColumns.customer(left),
                new Supply(
                        left.optional("supply_address", left::text),
                        supply.area(),
                        supply.customerClass(),
                        supply.services(),
                        supply.reading(),
                        supply.building(),
                        supply.pins()),
                row.contract(),
                others,
                row.arrangement(),
                BuyerColumns.particulars(left, true));
        return KeptCells.beside(Json.write(blanked), kept);
    }

    private static Row cellsLeft(Account row, Set<String> facts) {
        Map<String, String> cells = new TreeMap<>();
        FORMAT.definitions().stream()
                .filter(column -> !column.isPersonal())
                .forEach(column -> cells.put(column.name(), column.cellOf(row.id(), "", row)));
        cells.put("name", GONE);
        cells.put("street", facts.contains("street") ? row.buyer().address().street() : GONE);
        return Row.of(cells, FORMAT.columns(), 0);
    }
}
