package pl.zdroj.register.checks;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Dates;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.SimilarIds;
import pl.zdroj.register.store.StoredRow;

/** A reading waits until its meter exists, and concerns the accounts that had the meter on its day. */
public final class ReadingValidation implements RowValidation {

    private final Map<String, List<StoredRow>> meters;
    private final Set<String> rejectedMeters;
    private final Map<String, String> twins;
    private final Map<String, List<String>> shortened = new HashMap<>();
    private final ReadingDates dates;

    public ReadingValidation(ImportContext context, List<IncomingRow> rows) {
        List<String> ids = ImportContext.owners(rows);
        meters = new HashMap<>(context.stored.meters(ids));
        List<String> unknown =
                ids.stream().filter(id -> !meters.containsKey(id)).toList();
        rejectedMeters = context.rejected(InputKind.METERS, unknown);
        twins = context.meterIds.lookalikes(unknown);
        unknown.forEach(id -> shortened.put(id, context.meterIds.shortenedTo(id)));
        meters.putAll(context.stored.meters(Stream.concat(
                        twins.values().stream(), shortened.values().stream().flatMap(List::stream))
                .toList()));
        dates = new ReadingDates(context, meters);
    }

    @Override
    public Optional<RowSuspicion> likelySlip(IncomingRow row, String content, @Nullable String old) {
        return old == null ? dates.of(row, content) : Optional.empty();
    }

    @Override
    public List<String> accountsOf(IncomingRow row) {
        String meter = twins.getOrDefault(
                row.owner(),
                SimilarIds.ifSingle(meantBy(row)).stream().findFirst().orElse(row.owner()));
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
    public List<String> meantBy(IncomingRow row) {
        return shortened.getOrDefault(row.owner(), List.of());
    }

    @Override
    public Optional<Objection> objection(IncomingRow row, @Nullable StoredRow old) {
        if (old != null || meters.containsKey(row.owner()) || rejectedMeters.contains(row.owner())) {
            return Optional.empty();
        }
        String twin = twins.get(row.owner());
        Text reason =
                twin == null ? Text.of("vet.unknown_meter", row.owner()) : SimilarIds.unknownBeside(row.owner(), twin);
        return Optional.of(new Objection("meter", reason, accountsOf(row)));
    }
}
