package pl.zdroj.register.store;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.KeyPages;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.account.Account;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.tariffs.model.Services;

/** Where each account stands, and so which ones a run has to look at. */
public record AccountStates(Sql sql, BilledPeriods billedPeriods) {

    /**
     * @param lastPeriod the first day of the last billed period
     * @param staleSince the day from which data that its invoices used has changed, so that a correction may be due
     * @param aim the day near which a reading is awaited, if one is
     */
    @StoredAs("account dueOn lastPeriod reach staleSince aim")
    public record State(
            String account,
            LocalDate dueOn,
            @Nullable LocalDate lastPeriod,
            LocalDate dataUsedTo,
            @Nullable LocalDate staleSince,
            @Nullable LocalDate aim) {}

    public Map<String, State> of(Collection<String> accounts) {
        return sql
                .among(
                        accounts,
                        "select s.* from" + Sql.KEYS + "join account_state s on s.account = k.id",
                        row -> new State(
                                row.text("account"),
                                row.date("due_on"),
                                row.dateOrNull("last_period"),
                                row.date("reach"),
                                row.dateOrNull("stale_since"),
                                row.dateOrNull("aim")))
                .stream()
                .collect(toMap(State::account, state -> state));
    }

    public Iterable<List<String>> all() {
        return KeyPages.of(sql, "account", "select account from account_state where account > ? order by account");
    }

    /** The accounts that a run on that day looks at. */
    public Iterable<List<String>> dueBy(LocalDate day) {
        String query = "select account from account_state where account > ? and due_on <= ? order by account";
        return KeyPages.of(sql, "account", query, day);
    }

    public long countDueBy(LocalDate day) {
        return sql.number("select count(*) from account_state where due_on <= ?", day);
    }

    /** Has the next run look at the accounts, whether or not a period is due. */
    public void markDue(Collection<String> accounts) {
        markDue(accounts, Map.of());
    }

    /** @param rows the newest row of each account that has a new one */
    public void markDue(Collection<String> accounts, Map<String, Account> rows) {
        Function<String, @Nullable String> area =
                id -> rows.containsKey(id) && rows.get(id).supply().services() != Services.NONE
                        ? rows.get(id).supply().area()
                        : null;
        Set<String> known = of(accounts).keySet();

        sql.each(
                known,
                "update account_state set due_on = ?, area = coalesce(cast(? as varchar(512)), area) where account = ?",
                account -> Sql.values(Days.ALWAYS, area.apply(account), account));
        List<String> fresh = accounts.stream()
                .distinct()
                .filter(account -> !known.contains(account))
                .toList();
        sql.each(
                fresh,
                "insert into account_state (account, area, due_on, reach) values (?, ?, ?, ?)",
                account -> Sql.values(account, area.apply(account), Days.ALWAYS, Days.ALWAYS));
    }

    /** Notes that data has changed from a day on, for each account with an invoice that reaches that day. */
    public void markStale(Map<String, LocalDate> since) {
        sql.each(
                since.entrySet(),
                "update account_state set due_on = ?, stale_since = ? where account = ? and reach >= ? and (stale_since is null or stale_since > ?)",
                change -> Sql.values(
                        Days.ALWAYS, change.getValue(), change.getKey(), change.getValue(), change.getValue()));
    }

    /** The same for every account billed in an area. */
    public void markStale(String area, LocalDate since) {
        for (List<String> affected : billedIn(area, since)) {
            sql.inTransaction(() -> markStale(affected.stream().collect(toMap(account -> account, account -> since))));
        }
    }

    /** Whether any bill in the area has used data of the day or later. */
    public boolean anyBilledIn(String area, LocalDate since) {
        return Pages.flat(billedIn(area, since)).iterator().hasNext();
    }

    private Iterable<List<String>> billedIn(String area, LocalDate since) {
        String query = "select account from account_state where account > ? and reach >= ? order by account";
        return Pages.mapped(
                KeyPages.of(sql, "account", query, since), page -> billedPeriods.reachingIn(area, since, page));
    }

    /** A building's bill follows its flats', so it is looked at whenever one of them is. */
    public void markBuildingsDue(LocalDate date) {
        String query = "select distinct f.building from flat f join account_state s on s.account = f.account"
                + " join account_state b on b.account = f.building where s.due_on <= ? and b.due_on > ?";
        for (List<String> notDue = sql.list(query, row -> row.text("building"), date, date);
                !notDue.isEmpty();
                notDue = sql.list(query, row -> row.text("building"), date, date)) {
            List<String> buildings = notDue;
            sql.inTransaction(() -> markDue(buildings));
        }
    }

    /** The areas of the accounts that are still to be billed. */
    public List<String> activeAreas() {
        return sql.list(
                "select area from account_state where area is not null and due_on < ? group by area order by area",
                row -> row.text("area"),
                Days.NEVER);
    }

    /** @param billedIn the run, for an account of which it has billed a new period */
    public void advance(Collection<State> states, Function<State, @Nullable Long> billedIn) {
        sql.each(
                states,
                "update account_state set due_on = ?, last_period = ?, reach = ?, stale_since = ?, aim = ?,"
                        + " billed_in_run = coalesce(cast(? as bigint), billed_in_run) where account = ?",
                state -> Sql.values(
                        state.dueOn(),
                        state.lastPeriod(),
                        state.dataUsedTo(),
                        state.staleSince(),
                        state.aim(),
                        billedIn.apply(state),
                        state.account()));
    }

    /** @throws Refusal if there is no such account */
    public void require(String account) {
        if (of(List.of(account)).isEmpty()) {
            throw Refusal.of("cli.unknown_account", account);
        }
    }
}
