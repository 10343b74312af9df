package pl.zdroj.register.imports;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.StoredRow;
import tools.jackson.databind.JsonNode;

/** The log of stored rows that an import replaced or withdrew. */
public record RowChanges(Sql sql) {

    /** @param before the fields that changed, as they were; empty if there was no row */
    public record Changed(long id, InputKind kind, String key, String file, long line, String before, String after) {}

    void add(ImportContext context, InputKind kind, Map<IncomingRow, StoredRow> replaced) {
        sql.each(
                replaced.entrySet(),
                "insert into row_change (run, kind, owner, row_key, file, line, old_content, new_content, author, changed_on) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                entry -> {
                    IncomingRow row = entry.getKey();
                    return Sql.values(
                            context.run,
                            kind,
                            row.owner(),
                            row.key(),
                            row.file().name(),
                            row.line(),
                            entry.getValue().content(),
                            row.content(),
                            StringUtils.left(context.author, 200),
                            context.today);
                });
    }

    public Iterable<Changed> of(long run) {
        return Pages.rows(
                -1L,
                after -> sql.list(
                        "select * from row_change where run = ? and id > ? order by run, id limit " + Sql.PAGE,
                        RowChanges::changed,
                        run,
                        after),
                Changed::id);
    }

    private static Changed changed(Columns row) throws SQLException {
        Set<String> before = fields(row.textOrNull("old_content"));
        Set<String> after = fields(row.textOrNull("new_content"));
        String key = (row.text("owner") + " " + row.text("row_key")).strip();
        return new Changed(
                row.number("id"),
                row.keyword("kind", InputKind.class),
                key,
                row.text("file"),
                row.number("line"),
                only(before, after),
                only(after, before));
    }

    private static String only(Set<String> fields, Set<String> others) {
        return fields.stream().filter(field -> !others.contains(field)).collect(joining(" | "));
    }

    private static Set<String> fields(@Nullable String content) {
        Set<String> fields = new LinkedHashSet<>();
        if (content == null) {
            fields.add("status: void");
        } else {
            collect("value", Json.tree(content), fields);
        }
        return fields;
    }

    private static void collect(String name, JsonNode node, Set<String> fields) {
        if (node.isArray()) {
            node.forEach(item -> collect(name, item, fields));
        } else if (node.isObject()) {
            node.properties().forEach(field -> collect(field.getKey(), field.getValue(), fields));
        } else {
            fields.add(name.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT) + ": " + node.asString());
        }
    }
}
