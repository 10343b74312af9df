package pl.zdroj.intake;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.store.InputTable;
import pl.zdroj.store.StoredRow;
import pl.zdroj.table.Dates;
import pl.zdroj.text.Text;

/** A reading waits until its meter exists, and concerns the accounts that had the meter on its day. */
final class ReadingVetting implements Vetting {

    private final Map<String, List<StoredRow>> meters;
    private final Set<String> rejectedMeters;
    private final Map<String, String> twins;
    private final Map<String, List<String>> shortened = new HashMap<>();

    ReadingVetting(References references, List<Candidate> rows) {

        List<String> ids = References.owners(rows);
        meters = new HashMap<>(references.stored.meters(ids));
        List<String> unknown =
                ids.stream().filter(id -> !meters.containsKey(id)).toList();
        rejectedMeters = references.rejected(Kind.METERS, unknown);
        twins = references.meterIds.twins(unknown);
        unknown.forEach(id -> shortened.put(id, references.meterIds.shortenedTo(id)));
        meters.putAll(references.stored.meters(Stream.concat(
                        twins.values().stream(), shortened.values().stream().flatMap(List::stream))
                .toList()));
    }

    @Override
    public List<String> accountsOf(Candidate row) {
        String meter = twins.getOrDefault(
                row.owner(),
                Lookalikes.ifSingle(meantBy(row)).stream().findFirst().orElse(row.owner()));
        List<StoredRow> placements = meters.getOrDefault(meter, List.of());
        Optional<LocalDate> day = Dates.parse(row.key());
        List<StoredRow> onThatDay = placements.stream()
                .filter(placement -> day.filter(InputTable.METERS.value(placement)::inPlaceOn)
                        .isPresent())
                .toList();
        return (onThatDay.isEmpty() ? placements : onThatDay)
                .stream().map(StoredRow::owner).toList();
    }

    @Override
    public List<String> meantBy(Candidate row) {
        return shortened.getOrDefault(row.owner(), List.of());
    }

    @Override
    public Optional<Objection> objection(Candidate row, @Nullable StoredRow old) {
        if (old != null || meters.containsKey(row.owner()) || rejectedMeters.contains(row.owner())) {
            return Optional.empty();
        }
        String twin = twins.get(row.owner());
        Text reason =
                twin == null ? Text.of("vet.unknown_meter", row.owner()) : Text.of("vet.lost_zeros", row.owner(), twin);
        return Optional.of(new Objection("meter", reason, accountsOf(row)));
    }
}
