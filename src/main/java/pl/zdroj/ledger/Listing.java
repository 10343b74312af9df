package pl.zdroj.ledger;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.intake.RejectedRows;
import pl.zdroj.intake.RowChanges;
import pl.zdroj.store.Holds;
import pl.zdroj.store.Pages;
import pl.zdroj.store.Sql;
import pl.zdroj.store.Warnings;
import pl.zdroj.text.Language;

/** A list that a run writes in full as CSV, and whose beginning its report shows. */
record Listing(String name, List<String> columns, Iterable<List<@Nullable Object>> rows) {
    static List<Listing> of(Sql sql, long run, Language language) {
        return List.of(
                new Listing(
                        "held",
                        List.of("account", "reason", "message"),
                        Pages.mapped(
                                new Holds(sql).all(),
                                held -> Sql.values(
                                        held.account(),
                                        held.hold().reason(),
                                        held.hold().message().in(language)))),
                new Listing(
                        "rejected",
                        List.of("file", "line", "column", "message"),
                        Pages.mapped(
                                new RejectedRows(sql).of(run),
                                row -> Sql.values(
                                        row.file(),
                                        row.line(),
                                        row.column(),
                                        row.message().in(language)))),
                new Listing(
                        "warnings",
                        List.of("account", "message"),
                        Pages.mapped(
                                new Warnings(sql).of(run),
                                warning -> Sql.values(
                                        warning.account(), warning.message().in(language)))),
                new Listing(
                        "changes",
                        List.of("kind", "key", "before", "after", "file", "line"),
                        Pages.mapped(
                                new RowChanges(sql).of(run),
                                change -> Sql.values(
                                        change.kind(),
                                        change.key(),
                                        change.before(),
                                        change.after(),
                                        change.file(),
                                        change.line()))));
    }
}
