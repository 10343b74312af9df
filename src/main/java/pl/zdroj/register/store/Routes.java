package pl.zdroj.register.store;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.KeyPages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.NaturalOrder;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.register.history.Run;

/** Which route each account is on, and how far each route's reading has come. Case does not matter in a route's name. */
public record Routes(Sql sql, InputRows inputRows) {
    /**
     * @param route empty for the accounts that are on none
     * @param billed by the run
     * @param awaited those whose season has begun, and that have no reading yet
     * @param nextAim the earliest among its accounts
     */
    public record Progress(
            String route,
            long accounts,
            long billed,
            long awaited,
            long pastAim,
            long held,
            @Nullable LocalDate nextAim) {}

    /** After an import has changed some rows. */
    public void follow(List<StoredRow> changed, List<Account> standing, LocalDate today) {
        Set<String> affected = new TreeSet<>();
        changed.stream().filter(row -> row.content() == null).forEach(row -> affected.add(row.owner()));
        standing.stream().filter(row -> row.arranged().route() != null).forEach(row -> affected.add(row.id()));
        affected.addAll(sql.among(
                StoredRow.owners(changed),
                "select s.account from" + Sql.KEYS
                        + "join account_state s on s.account = k.id where s.route is not null or s.route_changes_on is not null",
                row -> row.text("account")));
        update(affected, today);
    }

    /** Moves the accounts whose dated rows have come into force. */
    public void catchUp(LocalDate today) {
        for (List<String> page : accounts("route_changes_on <= ?", today)) {
            sql.inTransaction(() -> update(page, today));
        }
    }

    private void update(Collection<String> accounts, LocalDate today) {
        Map<String, List<Account>> rows = inputRows.values(InputTable.ACCOUNTS, accounts);
        sql.each(accounts, "update account_state set route = ?, route_changes_on = ? where account = ?", account -> {
            Optional<AccountRows> own = Optional.ofNullable(rows.get(account)).map(AccountRows::new);
            return Sql.values(
                    own.map(all -> all.on(today).arranged().route())
                            .map(Routes::key)
                            .orElse(null),
                    own.map(all -> all.byDay().higherKey(today)).orElse(null),
                    account);
        });
    }

    public Iterable<List<String>> accountsOn(String route) {
        return accounts("route = ?", key(route));
    }

    public Iterable<List<String>> accountsOnNone() {
        return accounts("coalesce(route, '') = ?", "");
    }

    public List<String> names() {
        return sql
                .list(
                        "select route from account_state where route is not null group by route",
                        row -> row.text("route"))
                .stream()
                .sorted(NaturalOrder.TEXT)
                .toList();
    }

    private Iterable<List<String>> accounts(String condition, Object value) {
        String query = "select account from account_state where account > ? and " + condition + " order by account";
        return KeyPages.of(sql, "account", query, value);
    }

    /** Why the route cannot be meant, if no account is on it. */
    public Optional<Text> unknown(String route) {
        List<String> names = names();
        return names.contains(key(route))
                ? Optional.empty()
                : Optional.of(
                        names.isEmpty()
                                ? Text.of("route.none", route)
                                : Text.of("route.unknown", route, Text.firstOf(names, 20)));
    }

    /** Of the accounts that are on a route or wait for a reading. Those that have been billed to their end count only if the run did that. */
    public List<Progress> progress(Run run) {
        return sql
                .list(
                        "select s.route, count(*) as accounts, count(case when s.billed_in_run = ? then 1 end) as billed,"
                                + " count(case when s.aim is not null and s.due_on <= ? and s.due_on > ? then 1 end) as awaited,"
                                + " count(case when s.aim < ? then 1 end) as past_aim, count(h.account) as held, min(s.aim) as next_aim"
                                + " from account_state s left join hold h on h.account = s.account"
                                + " where (s.route is not null or s.aim is not null) and (s.due_on < ? or s.billed_in_run = ?) group by s.route",
                        row -> new Progress(
                                requireNonNullElse(row.textOrNull("route"), ""),
                                row.number("accounts"),
                                row.number("billed"),
                                row.number("awaited"),
                                row.number("past_aim"),
                                row.number("held"),
                                row.dateOrNull("next_aim")),
                        run.id(),
                        run.date(),
                        Days.ALWAYS,
                        run.date(),
                        Days.NEVER,
                        run.id())
                .stream()
                .sorted(Comparator.comparing(Progress::route, NaturalOrder.TEXT))
                .toList();
    }

    private static String key(String route) {
        return route.strip().toUpperCase(Locale.ROOT);
    }
}
