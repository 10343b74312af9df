package pl.zdroj.register.imports;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.bank.Statements;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.RowHolds;

/** The rows that could not be stored. Each import lists them afresh for every file that is still there. */
public record RejectedRows(Sql sql, RowHolds rowHolds) {
    private static final int LONGEST = 8000;

    public record Rejected(long id, String file, long line, String column, Text message) {
        public Text placed() {
            return new BadCell(column, message).at(file, line);
        }
    }

    /** @param defines the account or meter that the row stands for, if rows that refer to it are to be let in */
    public record Rejection(IncomingRow row, BadCell cause, List<String> accounts, String defines) {
        Text placed() {
            return cause.at(row.file().name(), row.line());
        }
    }

    void add(long run, List<Rejection> rejections) {
        sql.each(
                rejections,
                "insert into rejected_row (run, file, line, column_name, message_pl, message_en, owner, row_key, claim, defines) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                rejection -> {
                    IncomingRow row = rejection.row();
                    Text reason = rejection.cause().reason();
                    return Sql.values(
                            run,
                            row.file().name(),
                            row.line(),
                            rejection.cause().column(),
                            StringUtils.abbreviate(reason.polish(), LONGEST),
                            StringUtils.abbreviate(reason.english(), LONGEST),
                            row.owner(),
                            row.key(),
                            row.claim().encoded(),
                            rejection.defines());
                });
        rowHolds.add(
                run,
                rejections.stream()
                        .flatMap(rejection -> rejection.accounts().stream()
                                .map(account -> new RowHolds.Entry(account, rejection.placed())))
                        .toList());
    }

    /** What an unchanged file's rejected rows said, to be tried again. */
    Iterable<IncomingRow> carried(InputFile file, String importedAs, long run) {
        return inOrder(
                run,
                importedAs,
                row -> new IncomingRow(
                        row.text("owner"),
                        row.text("row_key"),
                        file,
                        row.number("line"),
                        RowContent.decode(row.text("claim"))));
    }

    /** Today's release may well read them. */
    Set<String> bankFilesRefusedByEarlierRelease() {
        return sql
                .list(
                        "select r.file, r.claim from input_file f join rejected_row r on r.run = f.last_run and r.file = f.name where f.kind = ?",
                        row -> Map.entry(row.text("file"), RowContent.decode(row.text("claim"))),
                        InputKind.BANK)
                .stream()
                .filter(row -> row.getValue() instanceof RowContent.Unreadable refusal
                        && requireNonNullElse(refusal.reader(), 0) < Statements.VERSION)
                .map(Map.Entry::getKey)
                .collect(toSet());
    }

    /** One line can have several rejections, so a page goes on from a line and an id. */
    private <T> Iterable<T> inOrder(long run, String file, Sql.Mapper<T> mapper) {
        record Place(long line, long id) {}
        Iterable<Map.Entry<Place, T>> rows = Pages.rows(
                new Place(0, -1),
                after -> sql.list(
                        "select * from rejected_row where run = ? and file = ? and line >= ? and (line > ? or id > ?)"
                                + " order by run, file, line, id limit " + Sql.PAGE,
                        row -> Map.entry(new Place(row.number("line"), row.number("id")), mapper.map(row)),
                        run,
                        file,
                        after.line(),
                        after.line(),
                        after.id()),
                Map.Entry::getKey);
        return Pages.mapped(rows, Map.Entry::getValue);
    }

    /** Those of the ids whose own row the import has rejected. */
    Set<String> among(long run, InputKind kind, Collection<String> ids) {
        return sql
                .among(
                        ids.stream().map(id -> ImportContext.defining(kind, id)).toList(),
                        "select r.defines, r.run from" + Sql.KEYS + "join rejected_row r on r.defines = k.id",
                        row -> Map.entry(row.text("defines"), row.number("run")))
                .stream()
                .filter(found -> found.getValue() == run)
                .map(found -> found.getKey()
                        .substring(ImportContext.defining(kind, "").length()))
                .collect(toSet());
    }

    /** In the order of files and lines. */
    public Iterable<Rejected> of(long run) {
        return Pages.flat(Pages.mapped(files(run), file -> inOrder(run, file, RejectedRows::rejected)));
    }

    private List<String> files(long run) {
        return sql.list(
                "select file from rejected_row where run = ? group by file order by file",
                row -> row.text("file"),
                run);
    }

    private static Rejected rejected(Columns row) throws SQLException {
        return new Rejected(
                row.number("id"), row.text("file"), row.number("line"), row.text("column_name"), row.message());
    }

    public long count(long run) {
        return sql.number("select count(*) from rejected_row where run = ?", run);
    }

    long count(long run, String file) {
        return sql.number("select count(*) from rejected_row where run = ? and file = ?", run, file);
    }

    void forget(long run) {
        sql.deleteWhere("rejected_row", "run = ?", run);
        rowHolds.forget(run);
    }

    /** Keeps each file's latest list, also for a file that has gone, in case it comes back. */
    void forgetSuperseded(long run) {
        rowHolds.keepOnly(run);
        sql.deleteWhere(
                "rejected_row",
                "run < ? and not exists (select 1 from input_file f where f.name = rejected_row.file and f.last_run = rejected_row.run)",
                run);
    }
}
