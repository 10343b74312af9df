package pl.zdroj.register.imports;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pl.zdroj.platform.db.Json;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.KeptCells;

/** A broken meter that still shows the same figure has not measured a use of zero, whether that is typed or uploaded. */
final class StuckDials {
    private StuckDials() {}

    /** The rows, in their order, with each such reading as a faulty one. */
    static List<IncomingRow> marked(List<IncomingRow> rows, InputRows stored) {
        Map<String, NavigableMap<LocalDate, Reading>> logs = new HashMap<>();
        stored.values(InputTable.READINGS, ImportContext.owners(rows))
                .forEach((meter, readings) -> readings.forEach(reading ->
                        logs.computeIfAbsent(meter, any -> new TreeMap<>()).put(reading.date(), reading)));
        Map<IncomingRow, IncomingRow> marked = new HashMap<>();
        for (IncomingRow row :
                rows.stream().sorted(Comparator.comparing(IncomingRow::key)).toList()) {
            if (row.claim() instanceof RowContent.Value value) {
                NavigableMap<LocalDate, Reading> log = logs.computeIfAbsent(row.owner(), any -> new TreeMap<>());
                Reading reading = Json.read(value.content(), Reading.class);
                Map.Entry<LocalDate, Reading> before = log.lowerEntry(reading.date());
                if (before != null && reading.isStuckSince(before.getValue())) {
                    reading = reading.faulty();
                    marked.put(
                            row,
                            row.saying(new RowContent.Value(
                                    KeptCells.beside(Json.write(reading), KeptCells.in(value.content())),
                                    value.confirmed(),
                                    value.questioned())));
                }
                log.put(reading.date(), reading);
            }
        }
        return rows.stream().map(row -> marked.getOrDefault(row, row)).toList();
    }
}
