package pl.zdroj.register.store;

import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;

/** The rejected rows that keep each account from being billed. Every import lists them afresh. */
public record RowHolds(Sql sql, AccountStates accountStates) {

    public record Entry(String account, Text message) {}

    public void add(long run, Collection<Entry> entries) {
        sql.each(
                entries,
                "insert into held_row (run, account, message_pl, message_en) values (?, ?, ?, ?)",
                entry -> Sql.values(
                        run,
                        entry.account(),
                        entry.message().polish(),
                        entry.message().english()));
        accountStates.markDue(entries.stream().map(Entry::account).toList());
    }

    public Map<String, List<Text>> of(Collection<String> accounts) {
        return sql
                .among(
                        accounts,
                        "select h.* from" + Sql.KEYS + "join held_row h on h.account = k.id order by h.id",
                        row -> new Entry(row.text("account"), row.message()))
                .stream()
                .collect(groupingBy(Entry::account, Collectors.mapping(Entry::message, Collectors.toList())));
    }

    /** The accounts that one row holds. */
    public List<String> heldBy(Text message) {
        return sql.list(
                "select distinct account from held_row where message_en = ? order by account",
                row -> row.text("account"),
                message.english());
    }

    public void forget(long run) {
        sql.deleteWhere("held_row", "run = ?", run);
    }

    public void keepOnly(long run) {
        sql.deleteWhere("held_row", "run <> ?", run);
    }
}
