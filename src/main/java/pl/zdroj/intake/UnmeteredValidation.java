package pl.zdroj.intake;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.zdroj.metering.Unmetered;
import pl.zdroj.store.InputTable;
import pl.zdroj.store.Json;
import pl.zdroj.store.StoredRow;
import pl.zdroj.text.Text;

/** An unmetered row needs a known norm, and days that no other row of that norm and service has. */
final class UnmeteredValidation implements RowValidation {
    private final OwnerValidation owners;
    private final Set<String> norms;

    /** Each account's rows by key, as they would stand after this chunk. */
    private final Map<String, Map<String, Unmetered>> standing = new HashMap<>();

    UnmeteredValidation(ImportContext context, List<IncomingRow> rows) {
        owners = new OwnerValidation(context, rows);
        norms = Norms.inForce(context.sql).keySet();
        context.stored
                .of(InputTable.UNMETERED, ImportContext.owners(rows))
                .forEach((account, stored) ->
                        stored.forEach(row -> rowsOf(account).put(row.key(), InputTable.UNMETERED.value(row))));
        rows.stream()
                .filter(IncomingRow::isSound)
                .forEach(row -> rowsOf(row.owner())
                        .compute(
                                row.key(),
                                (key, old) ->
                                        row.content() == null ? null : Json.read(row.content(), Unmetered.class)));
    }

    private Map<String, Unmetered> rowsOf(String account) {
        return standing.computeIfAbsent(account, absent -> new TreeMap<>());
    }

    @Override
    public List<String> accountsOf(IncomingRow row) {
        return owners.accountsOf(row);
    }

    @Override
    public List<String> meantBy(IncomingRow row) {
        return owners.meantBy(row);
    }

    @Override
    public Optional<Objection> objection(IncomingRow row, @Nullable StoredRow old) {
        Unmetered own = rowsOf(row.owner()).get(row.key());
        Optional<Objection> orphan = owners.objection(row, old);
        if (orphan.isPresent() || own == null) {
            return orphan;
        }
        if (!Unmetered.needsNoNorm(own.norm()) && !norms.contains(own.norm())) {
            return Optional.of(new Objection(
                    "norm", Text.of("vet.unknown_norm", own.norm(), Text.firstOf(norms, 30)), accountsOf(row)));
        }
        return rowsOf(row.owner()).entrySet().stream()
                .filter(other -> !other.getKey().equals(row.key()) && own.overlaps(other.getValue()))
                .findFirst()
                .map(other -> new Objection("from", Text.of("vet.overlap", other.getKey()), accountsOf(row)));
    }
}
