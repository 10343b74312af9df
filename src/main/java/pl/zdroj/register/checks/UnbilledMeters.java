package pl.zdroj.register.checks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;
import pl.zdroj.tariffs.model.Services;

/** Finds a new meter whose water no bill will have, since its account never takes a service. */
record UnbilledMeters(ImportContext context, Map<String, List<StoredRow>> accounts) implements RowSuspicion.Check {
    @Override
    public Optional<RowSuspicion> of(IncomingRow row, String content, @Nullable String old) {
        List<StoredRow> rows = accounts.getOrDefault(row.owner(), List.of());
        // Asked of every meter, so most accounts are passed without parsing.
        boolean unsupplied = old == null
                && !rows.isEmpty()
                && rows.stream().allMatch(stored -> Strings.CI.contains(stored.content(), "\"none\""))
                && rows.stream()
                        .map(InputTable.ACCOUNTS::value)
                        .map(account -> account.supply().services())
                        .allMatch(Services.NONE::equals);
        return unsupplied
                ? Optional.of(new RowSuspicion(
                        "account", Text.of("doubt.meter_without_supply", row.owner()), context.keepsOut(row, rows)))
                : Optional.empty();
    }
}
