package pl.zdroj.ledger.journal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.platform.db.RawRows;
import pl.zdroj.platform.db.Sql;

/** Each entry's debits and credits as rows of their own, which plain SQL can sum. */
public record EntryLegs(Sql sql) {
    private static final List<String> COLUMNS =
            List.of("entry", "leg", "kind", "reference", "role", "ledger_account", "amount");

    void add(List<Entry.Posted> entries) {
        sql.each(rows(entries), RawRows.insert("entry_leg", COLUMNS), row -> row);
    }

    /** The ids of those of the entries, which are in order, whose rows say anything else than they do. */
    public List<Long> differing(List<Entry.Posted> entries) {
        Map<Object, List<String>> stored = byEntry(sql.list(
                "select " + String.join(", ", COLUMNS)
                        + " from entry_leg where entry between ? and ? order by entry, leg",
                RawRows::values,
                entries.get(0).id(),
                entries.get(entries.size() - 1).id()));
        Map<Object, List<String>> stated = byEntry(rows(entries));
        return entries.stream()
                .map(Entry.Posted::id)
                .filter(id -> !Objects.equals(stored.get(id), stated.get(id)))
                .toList();
    }

    private static Map<Object, List<String>> byEntry(List<List<@Nullable Object>> rows) {
        return rows.stream()
                .collect(groupingBy(
                        row -> requireNonNull(row.get(0)), Collectors.mapping(List::toString, Collectors.toList())));
    }

    private static List<List<@Nullable Object>> rows(List<Entry.Posted> entries) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Entry.Posted posted : entries) {
            int position = 0;
            for (Entry.Leg leg : posted.entry().legs()) {
                rows.add(Sql.values(
                        posted.id(),
                        ++position,
                        posted.entry().kind().code(),
                        posted.entry().reference(),
                        leg.role().code(),
                        leg.number(),
                        leg.amount().zloty()));
            }
        }
        return rows;
    }
}
