package pl.zdroj.operations.migrations;

import java.util.Optional;
import pl.zdroj.platform.db.DataMigration;
import pl.zdroj.platform.db.Sql;
import tools.jackson.databind.node.ObjectNode;

/** Writes out what earlier releases left unsaid, so that nothing has to supply it at each reading. */
public final class V26_AbsentFields implements DataMigration {
    @Override
    public int version() {
        return 26;
    }

    @Override
    public String description() {
        return "fields that were absent";
    }

    @Override
    public void apply(Sql sql) {
        causesOfRuns(sql);
        reservationsOfRefunds(sql);
        authorsOfChanges(sql);
        forgetSearchWords(sql);
        if (V25_SealedRecords.hasRunsOfFirstRelease(sql)) {
            new Scan(sql, "letter", "id", "content")
                    .rows(row -> V25_SealedRecords.converted(row, V26_AbsentFields::withDetails)
                            .ifPresent(letter ->
                                    sql.update("update letter set content = ? where id = ?", letter, row.get("id"))));
        }
    }

    private static void causesOfRuns(Sql sql) {
        new Scan(sql, "run", "id", "mandate").rows(row -> {
            if (row.json("mandate") instanceof ObjectNode request && !request.has("cause")) {
                request.put("cause", Trees.text(request, "action").equals("BILL") ? "LATER" : "ERROR");
                sql.update("update run set mandate = ? where id = ?", Trees.write(request), row.get("id"));
            }
        });
    }

    /** Migration 19 put them only into the column. */
    private static void reservationsOfRefunds(Sql sql) {
        new Scan(sql, "refund", "account, serial", "reserved_after, content")
                .rowsWhere(
                        "reserved_after is not null",
                        row -> sql.update(
                                "update refund set content = ? where account = ? and serial = ?",
                                Trees.write(((ObjectNode) row.json("content"))
                                        .put("reservedAfter", Long.parseLong(row.text("reserved_after")))),
                                row.get("account"),
                                row.get("serial")));
    }

    /** A change by hand has no line, and had its author in the place of a file. */
    private static void authorsOfChanges(Sql sql) {
        new Scan(sql, "row_change", "id", "line")
                .pagesWhere(
                        "author is null",
                        page -> sql.each(
                                page,
                                "update row_change set author = case when line = 0 then left(file, 200) else '' end where id = ?",
                                row -> Sql.values(row.get("id"))));
    }

    /** Nothing reads them any more, and they hold names, which must not outlive an erasure. */
    private static void forgetSearchWords(Sql sql) {
        new Scan(sql, "account_state", "account", "area")
                .pagesWhere(
                        "words is not null",
                        page -> sql.each(
                                page,
                                "update account_state set words = null where account = ?",
                                row -> Sql.values(row.get("account"))));
    }

    private static Optional<byte[]> withDetails(byte[] packed) {
        return Trees.unpack(packed) instanceof ObjectNode letter && !letter.has("details")
                ? Optional.of(Trees.pack(letter.set("details", Trees.object())))
                : Optional.empty();
    }
}
