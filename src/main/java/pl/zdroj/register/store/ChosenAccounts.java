package pl.zdroj.register.store;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pl.zdroj.platform.db.KeyPages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.request.RunRequest;

/** The accounts that a run is limited to: those that it names, and all that share a building or a payer with them. */
public record ChosenAccounts(Sql sql, AccountStates accountStates, AccountLinks accountLinks, Routes routes) {
    /** What the request names that is not there. A run that has any bills nobody. */
    public List<Text> unknown(RunRequest request) {
        Set<String> known = accountStates.of(request.accounts()).keySet();
        return Stream.concat(
                        request.accounts().stream()
                                .filter(account -> !known.contains(account))
                                .map(account -> Text.of("cli.unknown_account", account)),
                        request.routes().stream().flatMap(route -> routes.unknown(route).stream()))
                .toList();
    }

    /** Has the run look at each account that it names, whether or not anything is due. */
    public void choose(RunRequest request) {
        for (List<String> page : all()) {
            sql.inTransaction(() -> sql.each(page, "delete from chosen_account where account = ?", Sql::values));
        }
        if (unknown(request).isEmpty()) {
            accountStates.markDue(request.accounts());
            if (request.only() != null) {
                add(request.accounts());
                request.routes().forEach(route -> routes.accountsOn(route).forEach(this::add));
            }
        }
    }

    public Iterable<List<String>> all() {
        String query = "select account from chosen_account where account > ? order by account";
        return KeyPages.of(sql, "account", query);
    }

    public boolean has(String account) {
        return fresh(List.of(account)).isEmpty();
    }

    /** Without those that share a building or a payer with them. */
    public void addAlone(List<String> accounts) {
        sql.each(fresh(accounts), "insert into chosen_account (account) values (?)", Sql::values);
    }

    private void add(List<String> accounts) {

        for (List<String> level = fresh(accounts); !level.isEmpty(); ) {
            List<String> added = level;
            sql.inTransaction(() -> sql.each(added, "insert into chosen_account (account) values (?)", Sql::values));
            level = fresh(accountLinks.standing(accountLinks.touching(level)).stream()
                    .flatMap(link -> Stream.of(link.account(), link.named()))
                    .toList());
        }
    }

    private List<String> fresh(List<String> accounts) {
        Set<String> chosen = Set.copyOf(sql.among(
                accounts,
                "select c.account from" + Sql.KEYS + "join chosen_account c on c.account = k.id",
                row -> row.text("account")));
        return accounts.stream()
                .distinct()
                .filter(account -> !chosen.contains(account))
                .toList();
    }
}
