package pl.zdroj.intake;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.store.StoredRow;
import pl.zdroj.table.Row;
import pl.zdroj.text.Text;

/** Stops a meter whose id lost or gained leading zeros from joining its account as a second one. */
final class MeterValidation implements RowValidation {
    private final ImportContext context;
    private final OwnerValidation owners;
    private final Map<String, String> twins;
    private final Map<String, List<StoredRow>> twinRows;

    MeterValidation(ImportContext context, List<IncomingRow> rows) {
        this.context = context;
        this.owners = new OwnerValidation(context, rows);
        this.twins = context.earlierTwins(
                Kind.METERS, rows.stream().map(IncomingRow::key).toList());
        this.twinRows = context.stored.meters(twins.values());
    }

    @Override
    public List<String> accountsOf(IncomingRow row) {
        return owners.accountsOf(row);
    }

    @Override
    public List<String> meantBy(IncomingRow row) {
        return Row.isScientific(row.owner()) ? owners.meantBy(row) : context.meterIds.shortenedTo(row.key());
    }

    @Override
    public Optional<Objection> objection(IncomingRow row, @Nullable StoredRow old) {
        return owners.objection(row, old)
                .or(() -> Optional.ofNullable(twins.get(row.key()))
                        .filter(twin -> row.content() != null && (old == null || old.content() == null))
                        .filter(twin -> twinRows.getOrDefault(twin, List.of()).stream()
                                .anyMatch(other ->
                                        other.owner().equals(row.owner()) && other.firstImport() < context.run))
                        .map(twin -> new Objection("meter", Text.of("vet.twin", row.key(), twin), accountsOf(row))));
    }
}
