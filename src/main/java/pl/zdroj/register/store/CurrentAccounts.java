package pl.zdroj.register.store;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;

/** Accounts as they stand on the working date. */
public record CurrentAccounts(InputRows inputRows, WorkingDate workingDate) {
    public Map<String, Account> rows(Collection<String> ids) {
        LocalDate today = workingDate.get();
        return inputRows.values(InputTable.ACCOUNTS, ids).entrySet().stream()
                .collect(toMap(Map.Entry::getKey, rows -> new AccountRows(rows.getValue()).on(today)));
    }

    /** An account's id and name. */
    public Text named(String id) {
        return Text.plain(Optional.ofNullable(rows(List.of(id)).get(id))
                .map(row -> id + " " + row.buyer().address().name())
                .orElse(id));
    }
}
