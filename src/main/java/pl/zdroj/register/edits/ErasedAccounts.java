package pl.zdroj.register.edits;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.register.formats.AccountErasure;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.Overrides;
import pl.zdroj.register.inbox.Inbox;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.Notes;
import pl.zdroj.register.store.PortalCodes;
import pl.zdroj.register.store.StoredRow;

/** Accounts whose contact data has been blanked. A file that still has their rows must not bring it back. */
public record ErasedAccounts(
        Sql sql,
        InputRows inputRows,
        Overrides overrides,
        AccountStates accountStates,
        Notes notes,
        Inbox inbox,
        PortalCodes portalCodes,
        AuditLog auditLog) {
    public List<IncomingRow> without(List<IncomingRow> rows, List<Warning> warnings) {
        if (marker().get() == 0) {
            return rows;
        }
        Map<String, List<Account>> erased = inputRows.values(InputTable.ACCOUNTS, ImportContext.owners(rows));
        erased.values().removeIf(own -> !own.get(0).details().erased());
        rows.stream()
                .filter(row -> erased.containsKey(row.owner())
                        && !String.valueOf(row.content()).contains(AccountErasure.GONE))
                .forEach(row -> warnings.add(new Warning(
                        row.owner(), Text.of("input.erased", row.file().name()))));
        return rows.stream().filter(row -> !erased.containsKey(row.owner())).toList();
    }

    /** @param facts the further columns to keep, since a tariff asks about them */
    public void erase(String account, Set<String> facts, ChangeAuthor by) {
        auditLog.perform(by, "erase", account, () -> erase(account, facts));
    }

    private void erase(String account, Set<String> facts) {
        List<StoredRow> rows =
                inputRows.of(InputTable.ACCOUNTS, List.of(account)).getOrDefault(account, List.of()).stream()
                        .map(row -> new StoredRow(
                                account,
                                row.key(),
                                AccountErasure.blanked(requireNonNull(row.content()), facts),
                                row.firstImport(),
                                row.typed()))
                        .toList();
        inputRows.replace(InputTable.ACCOUNTS, rows);
        overrides.rewrite(
                InputKind.ACCOUNTS, rows.stream().map(StoredRow::place).toList(), content -> Overrides.WITHDRAWN);
        accountStates.markDue(List.of(account), Map.of(account, InputTable.ACCOUNTS.value(rows.get(0))));
        sql.update(
                "update row_change set old_content = null, new_content = null where owner = ? and kind = ?",
                account,
                InputKind.ACCOUNTS);
        notes.erase(account);
        inbox.erase(account);
        portalCodes.set(account, "");
        sql.update("update settled_row set claim = 'W' where owner = ? and kind = ?", account, InputKind.ACCOUNTS);
        marker().set(1);
        // The log is saved only as it grows, so the next recovery file has to hold everything.
        sql.update("delete from recovery_file");
    }

    private StoredCounter marker() {
        return new StoredCounter(sql, "accounts erased");
    }
}
