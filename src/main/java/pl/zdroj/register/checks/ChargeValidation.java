package pl.zdroj.register.checks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.rating.bill.ItemPrice;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.RowContent;
import pl.zdroj.register.store.ChargeLinks;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;

/** A charge waits until its account exists, and concerns that account and the one that it was on before. */
final class ChargeValidation implements RowValidation {
    /** A job may take some days, but a charge that lasts this long was meant to recur. */
    private static final int SHORTEST_MONTH = 28;

    private final OwnerValidation owners;
    private final Map<String, List<Charge>> stored;
    private final Map<String, String> twins;
    private final Map<String, List<Account>> accounts;
    private final Map<String, List<ItemPrice>> items;

    ChargeValidation(ImportContext context, List<IncomingRow> rows, Map<String, List<ItemPrice>> items) {
        List<IncomingRow> byAccount =
                rows.stream().flatMap(row -> underAccount(row).stream()).toList();
        owners = new OwnerValidation(context, byAccount);
        twins = context.run == 1
                ? Map.of()
                : context.stored.similarIds(InputTable.CHARGES).twins(ImportContext.owners(rows));
        stored = context.stored.values(
                InputTable.CHARGES, ListUtils.union(ImportContext.owners(rows), List.copyOf(twins.values())));
        accounts = context.stored.values(InputTable.ACCOUNTS, ImportContext.owners(byAccount));
        this.items = items;
    }

    /** The row as if the account that it names were its owner. */
    private static Optional<IncomingRow> underAccount(IncomingRow row) {
        Optional<String> account = row.claim() instanceof RowContent.Unreadable unreadable
                ? Optional.ofNullable(unreadable.account())
                : row.value(Charge.class).map(Charge::account);
        return account.map(id -> new IncomingRow(id, row.owner(), row.file(), row.line(), row.claim()));
    }

    @Override
    public List<String> accountsOf(IncomingRow row) {
        return Stream.concat(
                        underAccount(row).stream().flatMap(named -> owners.accountsOf(named).stream()),
                        stored.getOrDefault(row.owner(), List.of()).stream().map(Charge::account))
                .distinct()
                .toList();
    }

    @Override
    public Optional<Objection> objection(IncomingRow row, @Nullable StoredRow old) {
        return underAccount(row)
                .flatMap(named -> owners.objection(named, null))
                .map(orphan -> new Objection(orphan.column(), orphan.reason(), accountsOf(row)))
                .or(() -> row.value(Charge.class).flatMap(charge -> against(row, charge)));
    }

    private Optional<Objection> against(IncomingRow row, Charge charge) {
        String twin = twins.get(row.owner());
        List<Account> rows = accounts.getOrDefault(charge.account(), List.of());
        if (twin != null
                && !stored.containsKey(row.owner())
                && stored.getOrDefault(twin, List.of()).stream()
                        .anyMatch(other -> other.account().equals(charge.account())
                                && other.item().equals(charge.item()))) {
            return Optional.of(new Objection("id", Text.of("vet.twin", row.owner(), twin), accountsOf(row)));
        }
        return recurs(charge, items)
                        && !rows.isEmpty()
                        && rows.stream().noneMatch(account -> account.contract().hasPeriods())
                ? Optional.of(new Objection(
                        "item", Text.of("hold.no_periods_to_recur", charge.id(), charge.account()), accountsOf(row)))
                : Optional.empty();
    }

    private static boolean recurs(Charge charge, Map<String, List<ItemPrice>> items) {
        return items.getOrDefault(charge.item(), List.of()).stream().anyMatch(price -> price.per() != null);
    }

    static RowSuspicion.Check doubts(Map<String, List<ItemPrice>> items, ChargeLinks links) {
        return (row, content, old) -> {
            Charge charge = Json.read(content, Charge.class);
            boolean lasts = charge.days().length() > 1 && charge.days().last().isBefore(Days.NEVER);
            Charge before = old == null ? charge : Json.read(old, Charge.class);
            if (!before.account().equals(charge.account()) && links.isBilled(before)) {
                return Optional.of(new RowSuspicion(
                        "account", Text.of("doubt.moved_charge", charge.id(), before.account()), false));
            } else if (!items.containsKey(charge.item())) {
                return Optional.of(new RowSuspicion(
                        "item", Text.of("doubt.unknown_item", charge.item(), Text.firstOf(items.keySet(), 20)), false));
            }
            return lasts && !recurs(charge, items)
                    ? Optional.of(new RowSuspicion(
                            "to",
                            Text.of("doubt.one_off_lasts", charge.item()),
                            charge.days().length() >= SHORTEST_MONTH))
                    : Optional.empty();
        };
    }
}
