package pl.zdroj.register.checks;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.table.Dates;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.RowContent;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.SimilarIds;
import pl.zdroj.register.store.StoredRow;

/** A reading waits until its meter exists, and concerns the accounts that had the meter on its day. A new one must be of a day on which the meter can have been read. */
final class ReadingValidation implements RowValidation {

    /** Offices date a round's readings on the period's last day, which may be this far off. */
    private static final int DAYS_AHEAD = 10;

    private final ImportContext context;
    private final Map<String, List<StoredRow>> meters;
    private final Set<String> rejectedMeters;
    private final Map<String, String> twins;
    private final Map<String, List<String>> shortened = new HashMap<>();
    private final Map<String, LocalDate> fitted = new HashMap<>();

    ReadingValidation(ImportContext context, List<IncomingRow> rows) {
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
        this.context = context;
    }

    @Override
    public Optional<RowSuspicion> likelySlip(IncomingRow row, String content, @Nullable String old) {
        if (old != null) {
            return Optional.empty();
        }
        LocalDate day = LocalDate.parse(row.key());
        LocalDate installed = fitted.computeIfAbsent(row.owner(), this::firstInstalled);
        if (day.isBefore(installed)) {
            return beforeFitting(row, day, installed);
        }
        // A meter that is still to be fitted already shows its first reading.
        return day.equals(installed) ? Optional.empty() : ahead(row, day, content);
    }

    private LocalDate firstInstalled(String meter) {
        return meters.getOrDefault(meter, List.of()).stream()
                .map(placement -> InputTable.METERS.value(placement).installed())
                .min(Comparator.naturalOrder())
                .orElse(Days.ALWAYS);
    }

    private Optional<RowSuspicion> ahead(IncomingRow row, LocalDate day, String content) {
        LocalDate present = context.questioning.of(row).present();
        // An agreed reading was never read, so it may be of any day.
        if (present != null
                && Days.between(present, day) > DAYS_AHEAD
                && Json.read(content, Reading.class).status() != Reading.Status.AGREED) {
            return Optional.of(new RowSuspicion("date", Text.of("doubt.reading_ahead", day, present), true));
        } else if (Days.between(context.today, day) > DAYS_AHEAD
                && Days.between(context.today, day) <= FarDates.ODD_DAYS) {
            context.laterReadings.add(row);
        }
        return Optional.empty();
    }

    /** A meter's history often comes with it, and is older than the day that the register gives. That is harmless, and only gets a warning. */
    private Optional<RowSuspicion> beforeFitting(IncomingRow row, LocalDate day, LocalDate installed) {
        boolean old = Days.between(day, context.today) > FarDates.ODD_DAYS;
        if (row.claim() instanceof RowContent.Heard && !old) {
            return Optional.empty();
        }
        boolean known = meters.getOrDefault(row.owner(), List.of()).stream()
                .anyMatch(placement -> placement.firstImport() < context.run);
        boolean rejects = row.file().isByHand()
                || day.isBefore(context.today.minusYears(FarDates.WRONG_YEARS))
                || (!old && context.questioning.of(row).keepsOut(known));
        return Optional.of(
                new RowSuspicion("date", Text.of("doubt.before_installed", day, row.owner(), installed), rejects));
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
