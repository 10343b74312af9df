package pl.zdroj.register.checks;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;

/** Finds a single draw or a rebate that no bill will have, since the account does not take that service on its day. */
record UnbilledDraws(ImportContext context, Map<String, List<StoredRow>> accounts) implements RowSuspicion.Check {

    @Override
    public Optional<RowSuspicion> of(IncomingRow row, String content, @Nullable String old) {
        List<StoredRow> rows = accounts.getOrDefault(row.owner(), List.of());
        return why(
                        Json.read(content, Unmetered.class),
                        rows.stream().map(InputTable.ACCOUNTS::value).toList())
                .map(why -> new RowSuspicion("from", why, context.keepsOut(row, rows)));
    }

    static Optional<Text> why(Unmetered row, List<Account> rows) {
        if (!row.norm().equals(Unmetered.ONCE) || rows.isEmpty()) {
            return Optional.empty();
        }
        LocalDate day = row.days().first();
        Account account = new AccountRows(rows).on(day);
        boolean inTerm = !day.isBefore(account.contract().start())
                && !day.isAfter(requireNonNullElse(account.contract().end(), Days.NEVER));
        return inTerm
                        && row.services().each().stream()
                                .anyMatch(account.supply().services()::include)
                ? Optional.empty()
                : Optional.of(Text.of(
                        "doubt.unbilled_draw",
                        row.units(),
                        day,
                        Text.of("services." + row.services().code())));
    }
}
