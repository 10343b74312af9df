package pl.zdroj.operations.migrations;

import static pl.zdroj.operations.migrations.Trees.keyword;
import static pl.zdroj.operations.migrations.Trees.money;
import static pl.zdroj.operations.migrations.Trees.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.DataMigration;
import pl.zdroj.platform.db.Sql;
import tools.jackson.databind.JsonNode;

/** Release 0.1.0 kept an entry's legs only inside its JSON. */
public final class V12_EntryLegs implements DataMigration {
    @Override
    public int version() {
        return 12;
    }

    @Override
    public String description() {
        return "legs of old entries";
    }

    @Override
    public void apply(Sql sql) {
        new Scan(sql, "entry", "id", "content")
                .pagesWhere("id > " + sql.number("select max(entry) from entry_leg"), page -> add(sql, page));
    }

    private static void add(Sql sql, List<Scan.Row> entries) {
        List<List<@Nullable Object>> legs = new ArrayList<>();
        for (Scan.Row row : entries) {
            JsonNode entry = row.json("content");
            int position = 0;
            for (JsonNode leg : entry.required("legs")) {
                legs.add(Sql.values(
                        row.get("id"),
                        ++position,
                        keyword(entry, "kind"),
                        text(entry, "reference"),
                        keyword(leg, "role"),
                        text(leg, "number"),
                        money(leg, "amount")));
            }
        }
        sql.each(
                legs,
                "insert into entry_leg (entry, leg, kind, reference, role, ledger_account, amount) values (?, ?, ?, ?, ?, ?, ?)",
                leg -> leg);
    }
}
