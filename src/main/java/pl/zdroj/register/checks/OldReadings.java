package pl.zdroj.register.checks;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.RowContent;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;

/** Old readings are welcome as history. But one that has no place in it is more likely a recent one with the wrong year. */
public final class OldReadings implements RowSuspicion.Check {
    private final LocalDate today;
    private final Questioning questioning;
    private final String oddBefore;
    private final Map<String, List<StoredRow>> meters;

    /** For the meters that have old readings in this chunk: all of theirs, by date, as they would then stand. */
    private final Map<String, NavigableMap<String, String>> readings = new HashMap<>();

    public OldReadings(ImportContext context, List<IncomingRow> rows) {
        today = context.today;
        questioning = context.questioning;
        oddBefore = today.minusDays(FarDates.ODD_DAYS).toString();
        rows.stream().filter(this::isOld).forEach(row -> readings.putIfAbsent(row.owner(), new TreeMap<>()));
        meters = context.stored.meters(readings.keySet());
        context.stored.of(InputTable.READINGS, readings.keySet()).values().stream()
                .flatMap(List::stream)
                .forEach(row -> put(row.owner(), row.key(), row.content()));
        rows.stream().filter(IncomingRow::isSound).forEach(row -> put(row.owner(), row.key(), row.content()));
    }

    private boolean isOld(IncomingRow row) {
        return row.claim() instanceof RowContent.Value && row.key().compareTo(oddBefore) < 0;
    }

    private void put(String meter, String day, @Nullable String content) {
        Optional.ofNullable(readings.get(meter)).ifPresent(own -> own.compute(day, (same, old) -> content));
    }

    @Override
    public Optional<RowSuspicion> of(IncomingRow row, String content, @Nullable String old) {
        if (old != null || !isOld(row)) {
            return Optional.empty();
        }
        Reading reading = Json.read(content, Reading.class);
        return meters.getOrDefault(row.owner(), List.of()).stream()
                .map(InputTable.METERS::value)
                .min(Comparator.comparing(Meter::installed))
                .flatMap(meter -> misplaced(meter, reading))
                .map(why -> new RowSuspicion("date", why, isKeptOut(row, reading)));
    }

    /** In January a whole round is easily dated in the year before, and would then be estimated as if nobody had read it. */
    private boolean isKeptOut(IncomingRow row, Reading reading) {
        Reading latest =
                Json.read(requireNonNull(readings.get(row.owner())).lastEntry().getValue(), Reading.class);
        return reading.date().isBefore(today.minusYears(FarDates.WRONG_YEARS))
                || (questioning.of(row).attended()
                        && reading.value().m3().compareTo(latest.value().m3()) >= 0);
    }

    private Optional<Text> misplaced(Meter meter, Reading reading) {
        if (reading.date().isBefore(meter.installed())) {
            return Optional.empty();
        }
        NavigableMap<String, String> later =
                requireNonNull(readings.get(meter.id())).tailMap(reading.date().toString(), false);
        // Among recent readings one that goes backwards holds the account, which says more.
        if (later.isEmpty()
                || later.lastKey().compareTo(reading.date().plusMonths(6).toString()) < 0) {
            return Optional.empty();
        }
        return Optional.of(Json.read(later.firstEntry().getValue(), Reading.class))
                .filter(next -> !next.isFaulty()
                        && reading.status() != Reading.Status.ESTIMATED
                        && meter.shownBetween(reading, next).isEmpty())
                .map(next -> Text.of(
                        "doubt.above_next", meter.id(), reading.value(), reading.date(), next.value(), next.date()));
    }
}
