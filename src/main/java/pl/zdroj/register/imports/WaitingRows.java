package pl.zdroj.register.imports;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.SpreadsheetIds;
import pl.zdroj.register.formats.InputKind;

/** The rejected rows as a work list. Each waits until its file is mended, a later row answers it, or a person dismisses it. */
public record WaitingRows(Sql sql) {
    private static final String COLUMNS = "line, column_name, message_pl, message_en, owner, row_key, claim, defines";
    private static final String WAITING =
            "select r.*, f.kind from rejected_row r join input_file f on f.name = r.file where r.run = ? ";

    private long lastImport() {
        return sql.number("select max(last_run) from input_file");
    }

    /** Those of the last import that nobody has settled since. */
    public Iterable<RejectedRow> all() {
        long run = lastImport();
        return Pages.rows(
                -1L,
                after -> sql.list(
                        WAITING + "and r.id > ? order by r.id limit " + Sql.PAGE, WaitingRows::row, run, after),
                RejectedRow::id);
    }

    public long count() {
        return sql.number("select count(*) from rejected_row where run = ?", lastImport());
    }

    /** @throws Refusal if it waits no longer, or a later import has listed it afresh */
    public RejectedRow get(long id) {
        return sql.first(WAITING + "and r.id = ?", WaitingRows::row, lastImport(), id)
                .orElseThrow(() -> Refusal.of("row.waits_no_longer"));
    }

    public List<RejectedRow> answeredBy(InputKind kind, IncomingRow later) {
        return sql
                .list(
                        WAITING
                                + "and f.kind = ? and position(cast(? as varchar(200)) in replace(r.owner, ' ', '')) > 0",
                        WaitingRows::row,
                        lastImport(),
                        kind,
                        SpreadsheetIds.bare(later.owner()).replace(" ", ""))
                .stream()
                .filter(row -> row.isAnsweredBy(later.owner(), later.key()))
                .toList();
    }

    /** By a person, so that the accounts are free at once. */
    public void settle(List<RejectedRow> rows, ChangeAuthor by) {
        record(rows, 0, by.day(), by.who(), by.why());
        sql.each(rows, "delete from rejected_row where id = ?", row -> Sql.values(row.id()));
        release(rows);
    }

    private void release(List<RejectedRow> rows) {
        sql.each(
                rows,
                "delete from held_row where message_en = ?",
                row -> Sql.values(row.placed().english()));
    }

    /** For a file whose import is being undone. */
    void forget(String file) {
        release(IterableUtils.toList(
                IterableUtils.filteredIterable(all(), row -> row.file().equals(file))));
        sql.deleteWhere("rejected_row", "file = ?", file);
    }

    /** @param run the upload that has answered them, or 0 */
    void record(List<RejectedRow> rows, long run, LocalDate day, String who, String why) {
        sql.each(
                rows,
                "insert into settled_row (run, kind, settled_on, who, why, file, " + COLUMNS
                        + ") select cast(? as bigint), cast(? as varchar(20)),"
                        + " cast(? as date), cast(? as varchar(200)), cast(? as varchar(2000)), file, " + COLUMNS
                        + " from rejected_row where id = ?",
                row -> Sql.values(run, row.kind(), day, StringUtils.left(who, 200), why, row.id()));
    }

    /** The newest first. */
    public Iterable<RejectedRow.Settled> settled() {
        return Pages.rows(
                Long.MAX_VALUE,
                before -> sql.list(
                        "select * from settled_row where id < ? order by id desc limit " + Sql.PAGE,
                        row -> new RejectedRow.Settled(
                                row(row), row.date("settled_on"), row.text("who"), row.text("why")),
                        before),
                settled -> settled.row().id());
    }

    /** The rows that an upload had answered wait again once it is undone. */
    void bringBack(long upload) {
        long run = lastImport();
        for (Sql.Pair file : sql.list(
                "select distinct file, kind from settled_row where run = ?",
                row -> new Sql.Pair(row.text("file"), row.text("kind")),
                upload)) {
            String name = InputFile.keptName(file.id(), upload);
            sql.update("delete from input_file where name = ?", name);
            sql.update(
                    "insert into input_file (name, kind, hash, present, last_run) values (?, ?, ?, true, ?)",
                    name,
                    file.part(),
                    InputFile.KEPT,
                    run);
            sql.update(
                    "insert into rejected_row (run, file, " + COLUMNS
                            + ") select cast(? as bigint), cast(? as varchar(1000)), " + COLUMNS
                            + " from settled_row where run = ? and file = ?",
                    run,
                    name,
                    upload,
                    file.id());
        }
    }

    private static RejectedRow row(Columns row) throws SQLException {
        InputKind kind = row.keyword("kind", InputKind.class);
        String owner = row.text("owner");
        String key = row.text("row_key");
        Map<String, String> cells = cellsOf(kind, owner, key, RowContent.decode(row.text("claim")));
        return new RejectedRow(
                row.number("id"),
                kind,
                row.text("file"),
                row.number("line"),
                row.text("column_name"),
                row.message(),
                owner,
                key,
                cells);
    }

    static Map<String, String> cellsOf(InputKind kind, String owner, String key, RowContent claim) {
        Map<String, String> cells = Map.of();
        if (claim instanceof RowContent.Value value) {
            cells = kind.format().cellsOf(owner, key, value.content());
        } else if (claim instanceof RowContent.Patch patch) {
            cells = patch.cells();
        } else if (claim instanceof RowContent.Unreadable unreadable) {
            cells = requireNonNullElse(unreadable.cells(), Map.of());
        }
        return cells.isEmpty() ? Map.of(kind.templateColumns().get(0), owner) : cells;
    }
}
