package pl.zdroj.receivables.dunning;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Sql;

/** What has been agreed or recorded about debts. Rows are only ever added. */
public record DebtNotes(Sql sql) {
    public Function<String, Arrangements> of(Collection<String> accounts) {
        ListMultimap<String, DebtNote> found = ArrayListMultimap.create();
        sql.among(
                        accounts,
                        "select a.* from" + Sql.KEYS + "join arrangement a on a.account = k.id order by a.serial",
                        row -> Map.entry(row.text("account"), Json.read(row.text("content"), DebtNote.class)))
                .forEach(note -> found.put(note.getKey(), note.getValue()));
        return account -> new Arrangements(List.copyOf(found.get(account)));
    }

    public void add(String account, DebtNote note) {
        sql.update(
                "insert into arrangement (account, serial, content) values (?, ?, ?)",
                account,
                (int) sql.number("select max(serial) from arrangement where account = ?", account) + 1,
                Json.write(note));
    }
}
