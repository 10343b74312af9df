package pl.zdroj.intake;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.store.StoredRow;
import pl.zdroj.table.Row;
import pl.zdroj.text.Text;

/** Stops a meter whose id lost or gained leading zeros from joining its account as a second one. */
final class MeterVetting implements Vetting {
    private final References references;
    private final OwnerVetting owners;
    private final Map<String, String> twins;
    private final Map<String, List<StoredRow>> twinRows;

    MeterVetting(References references, List<Candidate> rows) {
        this.references = references;
        this.owners = new OwnerVetting(references, rows);
        this.twins = references.earlierTwins(
                Kind.METERS, rows.stream().map(Candidate::key).toList());
        this.twinRows = references.stored.meters(twins.values());
    }

    @Override
    public List<String> accountsOf(Candidate row) {
        return owners.accountsOf(row);
    }

    @Override
    public List<String> meantBy(Candidate row) {
        return Row.isScientific(row.owner()) ? owners.meantBy(row) : references.meterIds.shortenedTo(row.key());
    }

    @Override
    public Optional<Objection> objection(Candidate row, @Nullable StoredRow old) {
        return owners.objection(row, old)
                .or(() -> Optional.ofNullable(twins.get(row.key()))
                        .filter(twin -> row.content() != null && (old == null || old.content() == null))
                        .filter(twin -> twinRows.getOrDefault(twin, List.of()).stream()
                                .anyMatch(other ->
                                        other.owner().equals(row.owner()) && other.firstImport() < references.run))
                        .map(twin -> new Objection("meter", Text.of("vet.twin", row.key(), twin), accountsOf(row))));
    }
}
