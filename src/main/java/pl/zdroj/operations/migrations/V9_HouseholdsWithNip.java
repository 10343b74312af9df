package pl.zdroj.operations.migrations;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.table.Dates;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.imports.Overrides;
import pl.zdroj.register.imports.SortedInput;
import pl.zdroj.register.imports.UpgradeTask;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;
import pl.zdroj.register.store.Warnings;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Release 0.1.0 stored a household with a NIP as no business, whether or not its row said so, and an unchanged file is never read
 * again. Migration 9 leaves this task, which looks those rows up and sends to KSeF all but the ones that say no. Unlike a migration
 * it runs on today's tables, and so through today's classes.
 */
public final class V9_HouseholdsWithNip implements UpgradeTask {
    private static StoredCounter pending(Sql sql) {
        return new StoredCounter(sql, "households to review");
    }

    @Override
    public boolean isPending(Sql sql) {
        return pending(sql).get() != 0;
    }

    @Override
    public void finish(Sql sql, long run, SortedInput files) {
        Set<Sql.Pair> declined = declinedIn(files);
        InputRows stored = new InputRows(sql);
        for (List<StoredRow> page : stored.all(InputTable.ACCOUNTS)) {
            List<StoredRow> changed = page.stream()
                    .filter(row -> isUndecided(requireNonNull(row.content())) && !declined.contains(row.place()))
                    .map(row -> new StoredRow(
                            row.owner(),
                            row.key(),
                            asBusiness(requireNonNull(row.content())),
                            row.firstImport(),
                            row.typed()))
                    .toList();
            sql.inTransaction(() -> {
                stored.replace(InputTable.ACCOUNTS, changed);
                new Overrides(sql)
                        .rewrite(
                                InputKind.ACCOUNTS,
                                changed.stream().map(StoredRow::place).toList(),
                                V9_HouseholdsWithNip::asBusiness);
                new Warnings(sql)
                        .add(
                                run,
                                changed.stream()
                                        .map(row -> new Warning(row.owner(), Text.of("input.now_in_ksef")))
                                        .toList());
            });
        }
        pending(sql).set(0);
    }

    private static Set<Sql.Pair> declinedIn(SortedInput files) {
        Set<Sql.Pair> declined = new HashSet<>();
        files.reread(InputKind.ACCOUNTS, row -> {
            if (row.has("nip") && List.of("no", "0").contains(Vocabulary.word(row.raw("business")))) {
                declined.add(new Sql.Pair(
                        row.raw("account"),
                        Dates.parse(row.raw("valid_from"))
                                .map(LocalDate::toString)
                                .orElse("")));
            }
        });
        return declined;
    }

    private static boolean isUndecided(String content) {
        JsonNode row = Trees.read(content);
        return row.required("buyer").has("nip")
                && Trees.text(row, "customerClass").equalsIgnoreCase("household")
                && !row.required("business").booleanValue();
    }

    /** As its row would be read today, which leaves it a consumer's interest. */
    private static String asBusiness(String content) {
        ObjectNode row = (ObjectNode) Trees.read(content);
        Map<String, JsonNode> others = new TreeMap<>();
        row.required("otherColumns").forEachEntry(others::put);
        others.putIfAbsent("interest", row.stringNode("civil"));
        row.putObject("otherColumns").setAll(others);
        return Trees.write(row.put("business", true));
    }
}
