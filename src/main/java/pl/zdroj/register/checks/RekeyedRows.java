package pl.zdroj.register.checks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.BalanceKind;
import pl.zdroj.ledger.model.OpeningBalance;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.SpreadsheetIds;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.RowContent;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;

/**
 * Finds a row whose key was edited in place. What was imported is kept when its row goes away, so the old row would count beside
 * the new. The sign is a stored row of the account that is much like the new one, and that no file has any longer.
 */
public final class RekeyedRows implements RowSuspicion.Check {
    public static final Set<InputKind> KINDS = Set.of(InputKind.METERS, InputKind.UNMETERED, InputKind.BALANCES);

    private final InputKind kind;
    private final AccountDataLoader accountDataLoader;
    private final List<IncomingRow> chunk;
    private final Set<Sql.Pair> inFiles;
    private final Map<String, List<StoredRow>> stored;

    /** @param chunk with the keys that unchanged files have for the same accounts */
    RekeyedRows(InputKind kind, ImportContext context, List<IncomingRow> chunk, AccountDataLoader accountDataLoader) {
        this.kind = kind;
        this.accountDataLoader = accountDataLoader;
        this.chunk = chunk;
        this.inFiles = chunk.stream().map(IncomingRow::place).collect(toSet());
        this.stored = context.run == 1 ? Map.of() : context.stored.of(kind.table(), ImportContext.owners(chunk));
    }

    @Override
    public Optional<RowSuspicion> of(IncomingRow row, String content, @Nullable String old) {
        if (old != null) {
            return Optional.empty();
        }
        Stream<RowSuspicion> gone = stored.getOrDefault(row.owner(), List.of()).stream()
                .filter(other -> !inFiles.contains(other.place()))
                .flatMap(other -> beside(other, row, content).stream());
        return Stream.concat(kind == InputKind.BALANCES ? copyOfBalance(row, content).stream() : Stream.empty(), gone)
                .max(Comparator.comparing(RowSuspicion::rejects));
    }

    private Optional<RowSuspicion> beside(StoredRow gone, IncomingRow row, String content) {
        return switch (kind) {
            case METERS ->
                isSameMeter(InputTable.METERS.value(gone), Json.read(content, Meter.class))
                        ? doubt("meter", row, gone, true)
                        : Optional.empty();
            case BALANCES ->
                content.equals(gone.content()) || areTwins(row.key(), gone.key()) || isOfAnotherKind(gone, row, content)
                        ? doubt("document", row, gone, true)
                        : Optional.empty();
            default -> unmetered(gone, row, Json.read(content, Unmetered.class));
        };
    }

    private static boolean isOfAnotherKind(StoredRow gone, IncomingRow row, String content) {
        return BalanceKind.documentIn(gone.key()).equals(BalanceKind.documentIn(row.key()))
                && InputTable.OPENINGS
                        .value(gone)
                        .amount()
                        .equals(Json.read(content, OpeningBalance.class).amount());
    }

    private static boolean isSameMeter(Meter gone, Meter fresh) {
        if (gone.shareFrom() != null || fresh.shareFrom() != null) {
            return gone.shareFrom() != null
                    && fresh.shareFrom() != null
                    && gone.id().equals(fresh.id())
                    && requireNonNull(gone.share()).compareTo(fresh.share()) == 0;
        }
        return gone.role() == fresh.role()
                && gone.installed().equals(fresh.installed())
                && Objects.equals(gone.removed(), fresh.removed());
    }

    /** A file and its copy from a spreadsheet may both be there. The spelling that sorts first has the zeros. */
    private Optional<RowSuspicion> copyOfBalance(IncomingRow row, String content) {
        Stream<String> earlier = chunk.stream()
                .filter(other -> other.owner().equals(row.owner()) && content.equals(other.content()))
                .map(IncomingRow::key)
                .filter(key -> key.compareTo(row.key()) < 0);
        Stream<String> kept = stored.getOrDefault(row.owner(), List.of()).stream()
                .filter(other -> content.equals(other.content())
                        && chunk.stream()
                                .noneMatch(withdrawal -> withdrawal.place().equals(other.place())
                                        && withdrawal.claim() instanceof RowContent.Withdrawal))
                .map(StoredRow::key);
        return Stream.concat(earlier, kept)
                .filter(key -> areTwins(key, row.key()))
                .findFirst()
                .map(twin -> new RowSuspicion("document", Text.of("vet.twin", row.key(), twin), true));
    }

    private static boolean areTwins(String one, String other) {
        return SpreadsheetIds.bare(one).equals(SpreadsheetIds.bare(other));
    }

    private Optional<RowSuspicion> unmetered(StoredRow stale, IncomingRow row, Unmetered fresh) {
        Unmetered gone = InputTable.UNMETERED.value(stale);
        boolean once = fresh.norm().equals(Unmetered.ONCE);
        boolean sameUnits = gone.units().compareTo(fresh.units()) == 0;
        if (once != gone.norm().equals(Unmetered.ONCE)
                || gone.units().signum() * fresh.units().signum() < 0
                || gone.services().each().stream().noneMatch(fresh.services()::include)) {
            return Optional.empty();
        } else if (!once) {
            return gone.days()
                    .overlap(fresh.days())
                    .flatMap(both -> doubt("norm", row, stale, sameUnits || !countOtherThings(gone, fresh)));
        }
        // A file that holds only the latest draws is usual, once the earlier ones have been billed.
        LocalDate billedTo = billedTo(row.owner());
        boolean nextDraw =
                !gone.days().first().isAfter(billedTo) && fresh.days().first().isAfter(billedTo);
        boolean recent = gone.days().first().isAfter(fresh.days().first().minusMonths(2));
        return nextDraw && !(sameUnits && recent)
                ? Optional.empty()
                : doubt("from", row, stale, sameUnits || gone.days().equals(fresh.days()));
    }

    /** Norms from different tables of the regulation, as for persons and for cows. */
    private static boolean countOtherThings(Unmetered one, Unmetered other) {
        return Stream.of(one, other).allMatch(row -> row.norm().matches("[0-9]\\.[0-9].*"))
                && one.norm().charAt(0) != other.norm().charAt(0);
    }

    private LocalDate billedTo(String account) {
        return Days.later(
                Days.ALWAYS, accountDataLoader.of(account).past().carryOver().billedTo());
    }

    private static Optional<RowSuspicion> doubt(String column, IncomingRow row, StoredRow gone, boolean rejects) {
        return Optional.of(
                new RowSuspicion(column, Text.of("doubt.rekeyed", row.owner(), gone.key(), row.key()), rejects));
    }
}
