package pl.zdroj.register.imports;

import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.StoredRow;

/** What its file last said of each row that has since been changed by hand, or by a file with only some columns. */
public record Overrides(Sql sql) {
    /** In the place of a row's content, once its file has withdrawn it. */
    public static final String WITHDRAWN = "";

    public void keep(InputKind kind, @Nullable StoredRow replaced) {
        if (replaced != null
                && replaced.content() != null
                && at(kind, List.of(replaced.place())).isEmpty()) {
            save(kind, Map.of(replaced.place(), replaced.content()));
        }
    }

    void save(InputKind kind, Map<Sql.Pair, String> said) {
        sql.each(
                said.keySet(),
                "delete from overridden_row where owner = ? and row_key = ? and kind = ?",
                place -> Sql.values(place.id(), place.part(), kind));
        sql.each(
                said.entrySet(),
                "insert into overridden_row (kind, owner, row_key, content) values (?, ?, ?, ?)",
                row -> Sql.values(kind, row.getKey().id(), row.getKey().part(), row.getValue()));
    }

    /** For when the same row of a file has come to be read differently. */
    public void rewrite(InputKind kind, List<Sql.Pair> places, UnaryOperator<String> content) {
        Map<Sql.Pair, String> said = new HashMap<>(at(kind, places));
        said.replaceAll((place, old) -> old.equals(WITHDRAWN) ? old : content.apply(old));
        save(kind, said);
    }

    Map<Sql.Pair, String> at(InputKind kind, Collection<Sql.Pair> places) {
        return sql.number("select 1 from overridden_row limit 1") == 0
                ? Map.of()
                : sql
                        .amongPairs(
                                places,
                                "select o.* from" + Sql.PAIRS
                                        + "join overridden_row o on o.owner = k.id and o.row_key = k.part where o.kind = '"
                                        + kind.code() + "'",
                                row -> Map.entry(
                                        new Sql.Pair(row.text("owner"), row.text("row_key")), row.text("content")))
                        .stream()
                        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
