package pl.zdroj.register.checks;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import pl.zdroj.platform.values.SpreadsheetIds;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.RowContent;
import pl.zdroj.register.store.SimilarIds;

/** Finds the new ids of accounts, or of meters, that differ from another only in case or leading zeros. One instance serves a whole import. */
public final class TwinIds {
    private static final int BITS = 1 << 24;

    private final SimilarIds stored;
    private final boolean firstImport;

    /** By the hashes of the ids so far. On the first import only an id whose bit is set can have a twin, which saves a look for every row. */
    private final BitSet met = new BitSet();

    public TwinIds(SimilarIds stored, boolean firstImport) {
        this.stored = stored;
        this.firstImport = firstImport;
    }

    /** For each of a chunk's ids that is not stored: its twin, which is stored or comes earlier in the chunk. */
    Map<String, String> of(List<IncomingRow> chunk, Function<IncomingRow, String> idOf) {
        List<String> ids =
                chunk.stream().filter(row -> row.content() != null).map(idOf).toList();
        stored.expect(ids);
        List<String> suspects =
                ids.stream().distinct().filter(this::mayHaveTwin).toList();
        Set<String> known = stored.standing(suspects);
        List<String> fresh = suspects.stream().filter(id -> !known.contains(id)).toList();
        Map<String, String> firsts = new HashMap<>();
        ids.forEach(id -> firsts.putIfAbsent(SpreadsheetIds.likeness(id), id));
        Map<String, String> twins = new HashMap<>(stored.lookalikes(fresh));
        for (String id : fresh) {
            String first = firsts.getOrDefault(SpreadsheetIds.likeness(id), id);
            if (!first.equals(id)) {
                twins.putIfAbsent(id, first);
            }
        }
        // An id is mended by withdrawing it and adding the right one.
        chunk.stream()
                .filter(row -> row.claim() instanceof RowContent.Withdrawal)
                .map(idOf)
                .forEach(withdrawn -> twins.values().removeIf(withdrawn::equals));
        return twins;
    }

    private boolean mayHaveTwin(String id) {
        if (!firstImport) {
            return true;
        }
        int bit = Math.floorMod(SpreadsheetIds.likeness(id).hashCode(), BITS);
        boolean again = met.get(bit);
        met.set(bit);
        return again;
    }
}
