package pl.zdroj.register.store;

import static java.util.stream.Collectors.toMap;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;

/** The accounts that are held now. */
public record Holds(Sql sql) {

    public record Held(String account, Hold hold) {}

    /** @param settles the holds that these plans have looked into */
    public <P> void replace(
            Collection<P> plans,
            Function<P, String> accountOf,
            Function<P, @Nullable Hold> holdOf,
            Predicate<Hold> settles) {
        Map<String, Hold> before = of(plans.stream().map(accountOf).toList());
        List<String> gone = new ArrayList<>();
        List<Held> added = new ArrayList<>();
        for (P plan : plans) {
            Hold old = before.get(accountOf.apply(plan));
            Hold hold = holdOf.apply(plan);
            if (old != null && !old.equals(hold) && (hold != null || settles.test(old))) {
                gone.add(accountOf.apply(plan));
            }
            if (hold != null && !hold.equals(old)) {
                added.add(new Held(accountOf.apply(plan), hold));
            }
        }
        sql.each(gone, "delete from hold where account = ?", Sql::values);
        sql.each(
                added,
                "insert into hold (account, reason, message_pl, message_en) values (?, ?, ?, ?)",
                held -> Sql.values(
                        held.account(),
                        held.hold().reason(),
                        held.hold().message().polish(),
                        held.hold().message().english()));
    }

    public Map<String, Hold> of(Collection<String> accounts) {
        return sql
                .among(accounts, "select h.* from" + Sql.KEYS + "join hold h on h.account = k.id", Holds::held)
                .stream()
                .collect(toMap(Held::account, Held::hold));
    }

    public Iterable<Held> all() {
        return Pages.rows("", account -> after(account, Sql.PAGE), Held::account);
    }

    public List<Held> after(String account, int limit) {
        return sql.list("select * from hold where account > ? order by account limit " + limit, Holds::held, account);
    }

    public Map<HoldReason, Long> byReason() {
        Map<HoldReason, Long> counts = new EnumMap<>(HoldReason.class);
        sql.list(
                        "select reason, count(*) as accounts from hold group by reason",
                        row -> Map.entry(row.keyword("reason", HoldReason.class), row.number("accounts")))
                .forEach(count -> counts.put(count.getKey(), count.getValue()));
        return counts;
    }

    private static Held held(Columns row) throws SQLException {
        return new Held(row.text("account"), new Hold(row.keyword("reason", HoldReason.class), row.message()));
    }
}
