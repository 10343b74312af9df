package pl.zdroj.register.store;

import java.util.Collection;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.rating.account.Account;
import pl.zdroj.tariffs.files.TariffUse;
import pl.zdroj.tariffs.model.Facts;

/** Tells the tariffs how the accounts use them. */
public record AccountFacts(Sql sql, AccountStates accountStates) implements TariffUse {
    @Override
    public Collection<String> areas() {
        return accountStates.activeAreas();
    }

    @Override
    public boolean isEmptyEverywhere(String column) {
        return sql
                        .list(
                                "select content from account_row where content is not null limit 1",
                                row -> row.text("content"))
                        .stream()
                        .map(content -> Json.read(content, Account.class)
                                .facts()
                                .with(Facts.BASIS, "")
                                .with(Facts.DEDUCTION, ""))
                        .anyMatch(facts -> !facts.values().containsKey(column))
                && sql.number(
                                "select 1 from account_row where position(cast(? as varchar(400)) in content) > 0 limit 1",
                                Json.write(column) + ":")
                        == 0;
    }
}
