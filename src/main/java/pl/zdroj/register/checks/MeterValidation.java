package pl.zdroj.register.checks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.SpreadsheetIds;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.MeterDetails;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.SimilarIds;
import pl.zdroj.register.store.StoredRow;

/** Stops a meter whose id differs in case or leading zeros from joining its account as a second one, and a change of share that has no meter. */
final class MeterValidation implements RowValidation {
    private final ImportContext context;
    private final OwnerValidation owners;
    private final Map<String, String> twins;
    private final Map<String, List<StoredRow>> twinRows;
    private final Set<Sql.Pair> places;

    /** The first rows of the meters whose shares change, as they would stand after this chunk. */
    private final Map<Sql.Pair, Meter> firstRows = new HashMap<>();

    MeterValidation(ImportContext context, List<IncomingRow> rows) {
        this.context = context;
        this.owners = new OwnerValidation(context, rows);
        this.twins = context.meterTwins.of(rows, IncomingRow::key);
        this.places = rows.stream()
                .filter(row -> row.content() != null)
                .map(IncomingRow::place)
                .collect(toSet());
        this.twinRows = context.stored.meters(twins.values());
        Set<Sql.Pair> wanted = rows.stream()
                .flatMap(row -> changeOfShare(row).map(meter -> new Sql.Pair(row.owner(), meter.id())).stream())
                .collect(toSet());
        context.stored.at(InputTable.METERS, wanted).values().forEach(row -> noteFirst(row.place(), row.content()));
        rows.stream()
                .filter(row -> row.isSound() && wanted.contains(row.place()))
                .forEach(row -> noteFirst(row.place(), row.content()));
    }

    private void noteFirst(Sql.Pair place, @Nullable String content) {
        firstRows.compute(place, (same, old) -> content == null ? null : Json.read(content, Meter.class));
    }

    private static Optional<Meter> changeOfShare(IncomingRow row) {
        return Optional.ofNullable(row.content())
                .filter(content -> row.key().contains(" @"))
                .map(content -> Json.read(content, Meter.class))
                .filter(meter -> meter.shareFrom() != null);
    }

    private Optional<Objection> againstChange(IncomingRow row, Meter change) {
        Meter first = firstRows.get(new Sql.Pair(row.owner(), change.id()));
        if (first == null) {
            return Optional.of(new Objection(
                    "share_from", Text.of("vet.no_first_share", change.id(), row.owner()), accountsOf(row)));
        }
        return change.removed() == null || change.removed().equals(first.removed())
                ? Optional.empty()
                : Optional.of(new Objection("removed", Text.of("vet.removed_in_change", change.id()), accountsOf(row)));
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
                .or(() -> changeOfShare(row).flatMap(change -> againstChange(row, change)))
                .or(() -> Optional.ofNullable(twins.get(row.key()))
                        .filter(twin -> row.content() != null && isOn(row.owner(), twin))
                        .filter(twin -> cameEarlier(twin) || !SpreadsheetIds.isNumber(twin))
                        .map(twin -> new Objection("meter", SimilarIds.sameAs(row.key(), twin), accountsOf(row))));
    }

    private boolean isOn(String account, String meter) {
        return places.contains(new Sql.Pair(account, meter))
                || twinRows.getOrDefault(meter, List.of()).stream()
                        .anyMatch(row -> row.owner().equals(account));
    }

    @Override
    public Optional<RowSuspicion> likelySlip(IncomingRow row, String content, @Nullable String old) {
        return Optional.ofNullable(twins.get(row.key()))
                .map(twin -> new RowSuspicion(
                        "meter",
                        Text.of("doubt.twin", row.key(), twin),
                        context.questioning.of(row).keepsOut(cameEarlier(twin))));
    }

    private boolean cameEarlier(String meter) {
        return twinRows.getOrDefault(meter, List.of()).stream().anyMatch(row -> row.firstImport() < context.run);
    }

    /** An exported register has the date filled in, and whoever then changes only the year means the date to follow. */
    static Optional<RowSuspicion> doubt(IncomingRow row, String content, @Nullable String old) {
        MeterDetails details = Json.read(content, Meter.class).registered();
        LocalDate stated = details.statedUntil();
        return details.until(null)
                .legalisedUntil()
                .filter(byYear -> stated != null && stated.isBefore(byYear))
                .map(byYear -> new RowSuspicion(
                        "legalised_until",
                        Text.of("doubt.legalisation", row.key(), requireNonNull(stated), byYear),
                        false));
    }
}
