package pl.zdroj.register.imports;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.register.checks.RowSuspicion;
import pl.zdroj.register.checks.RowValidation;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.formats.RowFormat;
import pl.zdroj.register.store.StoredRow;

/** Merges one chunk's rows of one kind into their table. Doing it twice changes nothing more. Used once. */
public final class RowMerge<T> {
    private final InputKind kind;
    private final RowFormat<T> format;
    private final ImportContext context;
    private final RowMerges stores;
    private final List<Warning> warnings = new ArrayList<>();
    private final List<IncomingRow> rows;
    private final RowValidation validation;
    private final List<RowSuspicion.Check> doubts;
    private final List<StoredRow> added = new ArrayList<>();
    private final List<StoredRow> updated = new ArrayList<>();
    private final Map<IncomingRow, StoredRow> replaced = new LinkedHashMap<>();
    private final List<RejectedRows.Rejection> rejections = new ArrayList<>();
    /** The places of rows whose import was undone. They count as never stored. */
    private final Set<Sql.Pair> undone = new HashSet<>();

    private final Map<String, LocalDate> stale = new TreeMap<>();

    RowMerge(InputKind kind, RowFormat<T> format, List<IncomingRow> chunk, ImportContext context, RowMerges stores) {
        this.kind = kind;
        this.format = format;
        this.context = context;
        this.stores = stores;
        List<IncomingRow> said = chunk.stream()
                .filter(row -> !(row.claim() instanceof RowContent.StillThere))
                .toList();
        this.rows = new CellMerge<>(kind, format, context, stores.overrides())
                .whole(stores.admitted(kind, said, context, warnings));
        this.doubts = stores.rowChecks().doubts(kind, chunk, context);
        this.validation = stores.rowChecks().validation(kind, rows, context);
    }

    /** Returns the rows that were added or changed. */
    public List<StoredRow> merge() {
        return save(this::settle);
    }

    /** Puts rows back as they were before an import, with no questions asked. */
    List<StoredRow> restore() {
        return save((sameKey, old) -> store(sameKey.get(0), old, sameKey.get(0).content() != null));
    }

    private List<StoredRow> save(BiConsumer<List<IncomingRow>, @Nullable StoredRow> each) {
        Map<Sql.Pair, List<IncomingRow>> byKey =
                rows.stream().collect(groupingBy(IncomingRow::place, LinkedHashMap::new, Collectors.toList()));
        Map<Sql.Pair, StoredRow> stored = context.stored.at(format.table(), byKey.keySet());
        stored.values().stream()
                .filter(row -> row.content() == null && !row.typed())
                .forEach(row -> undone.add(row.place()));
        byKey.forEach((place, sameKey) -> each.accept(sameKey, undone.contains(place) ? null : stored.get(place)));

        context.stored.insert(format.table(), added);
        context.stored.replace(format.table(), updated);
        stores.rowChanges().add(context, kind, replaced);
        stores.rejectedRows().add(context.run, rejections);
        stores.accountStates().markStale(stale);
        stores.warnings().add(context.run, warnings);
        return Stream.concat(added.stream(), updated.stream()).toList();
    }

    /** Once they are merged: the rows that were rejected, but for those that a later file has mended. */
    public List<RejectedRows.Rejection> rejections() {
        return rejections.stream()
                .filter(rejection ->
                        !(rejection.row().claim() instanceof RowContent.Unreadable claim && claim.mended()))
                .toList();
    }

    public List<String> accountsOf(IncomingRow row) {
        return validation.accountsOf(row);
    }

    public List<Warning> warnings() {
        return warnings;
    }

    private void settle(List<IncomingRow> sameKey, @Nullable StoredRow old) {
        List<IncomingRow> sound = sameKey.stream()
                .filter(IncomingRow::isSound)
                .limit(mostRowsConsidered(old))
                .toList();
        for (IncomingRow row : sameKey) {
            if (row.claim() instanceof RowContent.Unreadable unreadable) {
                rejectUnreadable(row, unreadable, sound);
            } else if (row.claim() instanceof RowContent.Patch patch) {
                rejections.add(new RejectedRows.Rejection(
                        row,
                        new BadCell(
                                "", Text.of("vet.nothing_to_change", row.name(), Spelling.columns(patch.lacking()))),
                        List.of(),
                        ""));
            } else if (row.claim() instanceof RowContent.Notice notice) {
                warn(row, notice.message());
                stores.leaks().hear(row.owner(), notice, context.today);
            } else if (row.claim() instanceof RowContent.Heard && sound.isEmpty()) {
                hear(row, old);
            }
        }
        if (sound.size() > 1
                && sound.stream().map(IncomingRow::content).distinct().count() > 1) {
            sound.forEach(row -> rejectDisagreeing(row, sound));
        } else if (!sound.isEmpty()) {
            validation
                    .objection(sound.get(0), old)
                    .ifPresentOrElse(
                            objection -> sound.forEach(row -> rejections.add(new RejectedRows.Rejection(
                                    row,
                                    badCell(row, objection.column(), objection.reason()),
                                    objection.accounts(),
                                    ""))),
                            () -> storeUnlessDoubted(sound, old));
        }
    }

    private void storeUnlessDoubted(List<IncomingRow> alike, @Nullable StoredRow old) {
        IncomingRow first = alike.get(0);
        boolean confirmed =
                alike.stream().anyMatch(row -> row.claim() instanceof RowContent.Value value && value.confirmed());
        RowSuspicion doubt = confirmed
                ? null
                : validation.repetition(alike, old).or(() -> doubt(first, old)).orElse(null);
        if (doubt != null && doubt.rejects()) {
            // A form has no status to confirm it by.
            Text reason = first.file().isByHand() ? doubt.reason() : Text.of("doubt.rejected", doubt.reason());
            BadCell cause = badCell(first, doubt.column(), reason);
            alike.forEach(row -> rejections.add(new RejectedRows.Rejection(
                    context.questioning.noted(row), cause, validation.accountsOf(row), defines(row))));
            return;
        } else if (doubt != null) {
            warn(first, doubt);
        }
        store(first, old, true);
    }

    private Optional<RowSuspicion> doubt(IncomingRow row, @Nullable StoredRow old) {
        String content = row.content();
        String before = old == null ? null : old.content();
        return content == null || content.equals(before)
                ? Optional.empty()
                : Stream.concat(doubts.stream(), Stream.<RowSuspicion.Check>of(validation::likelySlip))
                        .flatMap(check -> check.of(row, content, before).stream())
                        .max(Comparator.comparing(RowSuspicion::rejects));
    }

    private int mostRowsConsidered(@Nullable StoredRow old) {
        if (!format.keepsFirstRow()) {
            return Integer.MAX_VALUE;
        }
        return old == null ? 1 : 0;
    }

    private void rejectUnreadable(IncomingRow row, RowContent.Unreadable claim, List<IncomingRow> sound) {
        boolean mended = claim.mended()
                || (!row.file().changed()
                        && sound.stream().anyMatch(other -> other.file().changed()));
        List<String> meant = validation.meantBy(row);
        Text reason = meant.isEmpty() ? claim.reason() : Text.of("vet.meant", claim.reason(), meant);
        rejections.add(new RejectedRows.Rejection(
                row.saying(new RowContent.Unreadable(
                        claim.column(), claim.reason(), mended, claim.account(), claim.cells(), claim.reader())),
                new BadCell(claim.column(), mended ? Text.of("vet.mended", reason) : reason),
                mended ? List.of() : validation.accountsOf(row),
                defines(row)));
    }

    private void rejectDisagreeing(IncomingRow row, List<IncomingRow> sound) {
        IncomingRow other = sound.stream()
                .filter(rival -> !Objects.equals(rival.content(), row.content()))
                .findFirst()
                .orElseThrow();
        Text reason = format.disagreement(row.name(), other.file().name(), other.line());
        rejections.add(
                new RejectedRows.Rejection(row, new BadCell("", reason), validation.accountsOf(row), defines(row)));
    }

    private BadCell badCell(IncomingRow row, String column, Text reason) {
        return new BadCell(context.titles.apply(row.file(), column), reason);
    }

    private String defines(IncomingRow row) {
        return format.definedId(row.owner(), row.key())
                .map(id -> ImportContext.defining(kind, id))
                .orElse("");
    }

    private void hear(IncomingRow row, @Nullable StoredRow old) {
        if (old == null || context.radio.mayReplace(old, row, validation.accountsOf(row))) {
            doubt(row, old).ifPresent(doubt -> warn(row, doubt));
            context.radio.glitch(row).ifPresentOrElse(glitch -> warn(row, glitch), () -> store(row, old, false));
        }
    }

    /** @param typed false for a radio's reading, and for taking back a row that an import added */
    private void store(IncomingRow row, @Nullable StoredRow old, boolean typed) {
        String before = old == null ? null : old.content();
        String after = row.content();

        boolean same = Objects.equals(before, after);
        if (old != null && same && old.typed() == typed) {
            return;
        }
        long earlierImport = old == null ? 0 : old.firstImport();
        long firstImport =
                after == null ? (typed ? earlierImport : 0) : earlierImport == 0 ? context.run : earlierImport;
        (old == null && !undone.contains(row.place()) ? added : updated)
                .add(new StoredRow(row.owner(), row.key(), after, firstImport, typed));
        if (old == null && after == null) {
            warn(row, Text.of("place.line", row.file().name(), row.line(), Text.of("vet.nothing_to_withdraw")));
        } else if (!same) {
            noteChange(row, old);
        }
    }

    private void noteChange(IncomingRow row, @Nullable StoredRow old) {
        // What a file adds is known by the import that first brought it.
        if (row.isSound() && (old != null || row.file().isByHand())) {
            replaced.put(row, requireNonNullElse(old, new StoredRow(row.owner(), row.key(), null, 0, true)));
        }
        if (context.anythingBilled) {
            noteStale(row, old);
        }
    }

    private void noteStale(IncomingRow row, @Nullable StoredRow old) {
        T before = value(old == null ? null : old.content());
        T after = value(row.content());
        if (Objects.equals(before, after)) {
            // Only a kept cell has changed, which no bill has used.
            return;
        }
        // A withdrawn row that comes back does not count as new: earlier invoices may have used it.
        boolean restored = old != null && before == null && old.firstImport() != 0;
        LocalDate since =
                Days.earlier(format.affectsFrom(before, after), restored ? format.affectsFrom(after, null) : null);
        if (since.isBefore(Days.NEVER)) {
            validation.accountsOf(row).forEach(account -> stale.merge(account, since, Days::earlier));
        }
    }

    private @Nullable T value(@Nullable String content) {
        return content == null ? null : format.table().value(content);
    }

    private void warn(IncomingRow row, RowSuspicion doubt) {
        warn(
                row,
                row.file().isByHand()
                        ? doubt.reason()
                        : badCell(row, doubt.column(), doubt.reason())
                                .at(row.file().name(), row.line()));
    }

    private void warn(IncomingRow row, Text message) {
        warnings.add(new Warning(validation.accountsOf(row).stream().findFirst().orElse(null), message));
    }
}
