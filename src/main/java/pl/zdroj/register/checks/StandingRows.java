package pl.zdroj.register.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.InputTable;

/** Some owners' rows by key, as they would stand after a chunk. */
final class StandingRows<T> {
    private final Map<String, Map<String, T>> rows = new HashMap<>();

    StandingRows(ImportContext context, InputTable<T> table, List<IncomingRow> chunk) {
        context.stored
                .of(table, ImportContext.owners(chunk))
                .forEach((owner, stored) -> stored.forEach(row -> of(owner).put(row.key(), table.value(row))));
        chunk.stream()
                .filter(IncomingRow::isSound)
                .forEach(row -> of(row.owner())
                        .compute(row.key(), (key, old) -> row.content() == null ? null : table.value(row.content())));
    }

    Map<String, T> of(String owner) {
        return rows.computeIfAbsent(owner, absent -> new TreeMap<>());
    }
}
