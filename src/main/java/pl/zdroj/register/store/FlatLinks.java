package pl.zdroj.register.store;

import static java.util.stream.Collectors.groupingBy;

import java.sql.SQLException;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.KeyPages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.rating.account.Account;

/** Which accounts have ever named each building. */
public record FlatLinks(Sql sql) {

    public void add(Collection<Account> rows) {
        Set<Sql.Pair> links = new LinkedHashSet<>();
        for (Account row : rows) {
            if (row.supply().building() != null) {
                links.add(new Sql.Pair(row.supply().building(), row.id()));
            }
        }
        sql.amongPairs(
                        links,
                        "select f.* from" + Sql.PAIRS + "join flat f on f.building = k.id and f.account = k.part",
                        FlatLinks::link)
                .forEach(links::remove);
        sql.each(
                links,
                "insert into flat (building, account) values (?, ?)",
                link -> Sql.values(link.id(), link.part()));
    }

    public Map<String, List<String>> flatsOf(Collection<String> buildings) {
        return sql
                .among(buildings, "select f.* from" + Sql.KEYS + "join flat f on f.building = k.id", FlatLinks::link)
                .stream()
                .sorted(Comparator.comparing(Sql.Pair::part))
                .collect(groupingBy(Sql.Pair::id, Collectors.mapping(Sql.Pair::part, Collectors.toList())));
    }

    /** The buildings that are not accounts. */
    public Iterable<List<String>> unknownBuildings() {
        String query = "select building from flat f where building > ? and not exists"
                + " (select 1 from account_row a where a.owner = f.building and a.content is not null) order by building";
        return KeyPages.of(sql, "building", query);
    }

    private static Sql.Pair link(Columns row) throws SQLException {
        return new Sql.Pair(row.text("building"), row.text("account"));
    }
}
