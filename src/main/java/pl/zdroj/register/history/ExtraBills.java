package pl.zdroj.register.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Sql;

/** Every revision of the bills that are none of their accounts' periods. They are few, so they are kept by account alone. */
public record ExtraBills(Sql sql) {
    BilledPeriods.Added add(BilledPeriods.Packed bill) {
        // A bill that is already there gets revision 1 again, which the primary key refuses.
        long earlier = bill.revises()
                ? sql.number(
                        "select max(revision) from extra_bill where account = ? and extra = ?",
                        bill.account(),
                        bill.extra())
                : 0;
        BilledPeriods.Key key = bill.key((int) earlier + 1);
        String status = Json.write(bill.status());
        sql.update(
                "insert into extra_bill (account, extra, revision, period_start, status, content) values (?, ?, ?, ?, ?, ?)",
                key.account(),
                key.extra(),
                key.revision(),
                key.start(),
                status,
                bill.bill());
        return new BilledPeriods.Added(key, BilledPeriods.hash(status, bill.bill()));
    }

    <T> Map<BilledPeriods.Key, T> revisions(List<BilledPeriods.Key> bills, Sql.Mapper<T> content) {
        Map<BilledPeriods.Key, T> found = new HashMap<>();
        sql.amongPairs(
                        bills.stream()
                                .map(key -> new Sql.Pair(key.account(), Integer.toString(key.extra())))
                                .toList(),
                        "select t.* from" + Sql.PAIRS
                                + "join extra_bill t on t.account = k.id and t.extra = cast(k.part as integer)",
                        row -> Map.entry(
                                new BilledPeriods.Key(
                                        row.text("account"),
                                        row.date("period_start"),
                                        (int) row.number("revision"),
                                        (int) row.number("extra")),
                                content.map(row)))
                .forEach(revision -> found.put(revision.getKey(), revision.getValue()));
        return found;
    }

    <T> List<T> standing(String account, Sql.Mapper<T> content) {
        return sql.list(
                "select t.* from extra_bill t where t.account = ? and not exists (select 1 from extra_bill later"
                        + " where later.account = t.account and later.extra = t.extra and later.revision > t.revision) order by t.extra",
                content,
                account);
    }
}
