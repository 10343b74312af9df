package pl.zdroj.receivables.dunning;

import java.util.Collection;
import java.util.function.Function;
import pl.zdroj.platform.db.Sql;

/** What has been agreed or recorded about debts. Rows are only ever added. */
public record DebtNotes(Sql sql) {
    public Function<String, Arrangements> of(Collection<String> accounts) {
        return Arrangements.of(sql, accounts);
    }

    public void add(String account, DebtNote note) {
        Arrangements.add(sql, account, note);
    }
}
