package pl.zdroj.invoicing.posting;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.KeyPages;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.register.history.Run;

/** The work between the rating step and the posting step, which is what makes both restartable. */
public record Plans(Sql sql) {
    private static final String UNPLANNED =
            " from account_state s where s.account > ? and s.account <= ? and s.due_on <= ?"
                    + " and not exists (select 1 from plan p where p.account = s.account)";

    /** The accounts after {@code after}, up to and including {@code last}. */
    public record Range(String after, String last) {}

    /** How many accounts a run has yet to work out. */
    public long countUnplanned(Run run) {
        Range all = everyone();
        return sql.number("select count(*)" + UNPLANNED + only(run), all.after(), all.last(), run.date(), account(run));
    }

    /** The accounts yet to be worked out, cut into at most so many ranges of equal counts. */
    public List<Range> split(Run run, long count, int parts) {
        if (count == 0) {
            return List.of();
        }
        long size = Math.max(1, (count + parts - 1) / parts);
        List<Range> ranges = new ArrayList<>();
        String after = "";
        String last = "";
        long counted = 0;
        for (String account : Pages.flat(unplanned(run, everyone(), Sql.PAGE))) {
            last = account;
            if (++counted % size == 0) {
                ranges.add(new Range(after, last));
                after = last;
            }
        }
        if (counted % size != 0) {
            ranges.add(new Range(after, last));
        }
        return ranges;
    }

    public Iterable<List<String>> unplanned(Run run, Range range, int pageSize) {
        String query = "select s.account" + UNPLANNED + only(run) + " order by s.account limit " + pageSize;
        return Pages.of(
                range.after(),
                after -> sql.list(query, row -> row.text("account"), after, range.last(), run.date(), account(run)),
                id -> id);
    }

    private Range everyone() {
        return new Range(
                "",
                sql.first(
                                "select max(account) as account from account_state",
                                row -> requireNonNullElse(row.textOrNull("account"), ""))
                        .orElse(""));
    }

    /** Those of the accounts that the run looks at, whether or not it has done so yet. */
    public List<String> dueAmong(Run run, Collection<String> accounts) {
        return sql.among(
                accounts,
                "select s.account from" + Sql.KEYS + "join account_state s on s.account = k.id where s.due_on <= ?"
                        + only(run),
                row -> row.text("account"),
                run.date(),
                account(run));
    }

    /** An amendment by hand concerns its own account alone. */
    private static String only(Run run) {
        String chosen = run.request().only() == null
                ? ""
                : " and exists (select 1 from chosen_account c where c.account = s.account)";
        return run.request().calculates() ? " and s.account <> ?" + chosen : " and s.account = ?";
    }

    private static String account(Run run) {
        return run.request().calculates() ? "" : requireNonNull(run.request().account());
    }

    /** @param content for the posting step to read */
    public record Entry(String account, long documents, String content) {}

    public void add(long run, List<? extends Entry> plans) {
        sql.each(
                plans,
                "insert into plan (account, content) values (?, ?)",
                plan -> Sql.values(plan.account(), plan.content()));
        long documents = plans.stream().mapToLong(Entry::documents).sum();
        if (documents > 0) {
            sql.update(
                    "insert into planned_chunk (run, account, documents) values (?, ?, ?)",
                    run,
                    plans.get(0).account(),
                    documents);
        }
    }

    /** In the order of accounts, which is the order of numbers. */
    public Iterable<Draft> waiting() {
        Iterable<List<Map.Entry<String, String>>> pages = Pages.of(
                "",
                after -> sql.list(
                        "select * from plan where account > ? order by account limit " + Sql.PAGE,
                        row -> Map.entry(row.text("account"), row.text("content")),
                        after),
                Map.Entry::getKey);
        return Pages.flat(Pages.ahead(Pages.mapped(
                pages,
                page -> page.stream()
                        .map(plan -> Json.read(plan.getValue(), Draft.class))
                        .toList())));
    }

    /** In the order asked for. */
    public List<Draft> of(List<String> accounts) {
        Map<String, String> plans = sql
                .among(
                        accounts,
                        "select p.* from" + Sql.KEYS + "join plan p on p.account = k.id",
                        row -> Map.entry(row.text("account"), row.text("content")))
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
        return accounts.stream()
                .map(account -> Json.read(requireNonNull(plans.get(account)), Draft.class))
                .toList();
    }

    public boolean anyWaiting() {
        return sql.number("select 1 from plan limit 1") > 0;
    }

    public long count() {
        return sql.number("select count(*) from plan");
    }

    /** How many documents the run issues in all, posted or not. */
    public long documents(Run run) {
        return sql.number("select sum(documents) from planned_chunk where run = ?", run.id());
    }

    void remove(Collection<String> accounts) {
        sql.each(accounts, "delete from plan where account = ?", Sql::values);
    }

    /** Leaves every account as it was before it was rated. */
    public void discard() {
        String query = "select account from plan where account > ? order by account";
        for (List<String> page : KeyPages.of(sql, "account", query)) {
            sql.inTransaction(() -> remove(page));
        }
    }
}
