package pl.zdroj.intake;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.intake.internal.RejectedRow;
import pl.zdroj.store.Pages;
import pl.zdroj.store.RowHolds;
import pl.zdroj.store.Sql;
import pl.zdroj.table.BadCell;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;

/** The rows that could not be stored. Each import lists them afresh for every file that is still there. */
public final class RejectedRows {
    private static final int LONGEST = 8000;

    private final Sql sql;

    public RejectedRows(Sql sql) {
        this.sql = sql;
    }

    public record Rejected(long id, String file, long line, String column, Text message) {
        public Text placed() {
            return new BadCell(column, message).at(file, line);
        }
    }

    /** @param defines the account or meter that the row stands for, if rows that refer to it are to be let in */
    record Rejection(IncomingRow row, BadCell cause, List<String> accounts, String defines) {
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
        new RowHolds(sql)
                .add(
                        run,
                        rejections.stream()
                                .flatMap(rejection -> rejection.accounts().stream()
                                        .map(account -> new RowHolds.Entry(account, rejection.placed())))
                                .toList());
    }

    /** What an unchanged file's rejected rows said, to be tried again. */
    Iterable<IncomingRow> carried(InputFile file, String importedAs, long run) {
        return Pages.rows(
                0L,
                after -> sql.list(
                        "select * from rejected_row where run = ? and file = ? and line > ? order by run, file, line, id limit "
                                + Sql.PAGE,
                        row -> new IncomingRow(
                                row.text("owner"),
                                row.text("row_key"),
                                file,
                                row.number("line"),
                                RowContent.decode(row.text("claim"))),
                        run,
                        importedAs,
                        after),
                IncomingRow::line);
    }

    /** Those of the last import that nobody has settled since. */
    public Iterable<RejectedRow> waiting() {
        return new WaitingRows(sql).all();
    }

    public long countWaiting() {
        return new WaitingRows(sql).count();
    }

    /** @throws Refusal if it waits no longer, or a later import has listed it afresh */
    public RejectedRow waiting(long id) {
        return new WaitingRows(sql).find(id).orElseThrow(() -> Refusal.of("row.waits_no_longer"));
    }

    /** The newest first. */
    public Iterable<RejectedRow.Settled> settled() {
        return new WaitingRows(sql).settled();
    }

    /** In the order of files and lines. */
    public Iterable<Rejected> of(long run) {
        return Pages.flat(Pages.mapped(
                files(run), file -> Pages.rows(0L, line -> in(run, file, line, Sql.PAGE), Rejected::line)));
    }

    /** Those that follow a line of a file, in the same order. */
    public List<Rejected> after(long run, String file, long line, int limit) {
        return files(run).stream()
                .dropWhile(name -> !file.isEmpty() && !name.equals(file))
                .flatMap(name -> in(run, name, name.equals(file) ? line : 0, limit).stream())
                .limit(limit)
                .toList();
    }

    private List<String> files(long run) {
        return sql.list(
                "select file from rejected_row where run = ? group by file order by file",
                row -> row.text("file"),
                run);
    }

    private List<Rejected> in(long run, String file, long afterLine, int limit) {
        return sql.list(
                "select * from rejected_row where run = ? and file = ? and line > ? order by run, file, line, id limit "
                        + limit,
                row -> new Rejected(row.number("id"), file, row.number("line"), row.text("column_name"), row.message()),
                run,
                file,
                afterLine);
    }

    public long count(long run) {
        return sql.number("select count(*) from rejected_row where run = ?", run);
    }

    long count(long run, String file) {
        return sql.number("select count(*) from rejected_row where run = ? and file = ?", run, file);
    }

    void forget(long run) {
        sql.deleteWhere("rejected_row", "run = ?", run);
    }

    /** Keeps each file's latest list, also for a file that has gone, in case it comes back. */
    void forgetSuperseded(long run) {
        sql.deleteWhere(
                "rejected_row",
                "run < ? and not exists (select 1 from input_file f where f.name = rejected_row.file and f.last_run = rejected_row.run)",
                run);
    }
}
