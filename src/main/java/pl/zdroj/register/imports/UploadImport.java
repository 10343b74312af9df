package pl.zdroj.register.imports;

import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.SpreadsheetIds;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.StoredRow;

/** What an import of one uploaded file does besides: it settles the rejected rows that the file gives again, and tells of every row. */
final class UploadImport {
    private final InputRows inputRows;
    private final WaitingRows waitingRows;
    private final UploadedFile upload;

    /** Of the upload's kind, by the bare form of their owners. */
    private final Map<String, List<RejectedRow>> waiting = new HashMap<>();

    private final Map<Sql.Pair, RejectedRow> answered = new LinkedHashMap<>();
    private boolean anyRow;

    UploadImport(InputRows inputRows, WaitingRows waitingRows, UploadedFile upload) {
        this.inputRows = inputRows;
        this.waitingRows = waitingRows;
        this.upload = upload;
        for (RejectedRow row : waitingRows.all()) {
            if (row.kind() == upload.kind()) {
                waiting.computeIfAbsent(SpreadsheetIds.bare(row.owner()), owner -> new ArrayList<>())
                        .add(row);
            }
        }
    }

    /** Whether a row that has been read goes on to be merged. The upload's rows come first. */
    boolean admits(IncomingRow row) {
        if (!isOwn(row)) {
            return !answered.containsKey(
                    new Sql.Pair(String.valueOf(row.file().importedAs()), row.line() + " " + row.owner()));
        }
        anyRow = true;
        waiting.getOrDefault(SpreadsheetIds.bare(row.owner()), List.of()).stream()
                .filter(earlier -> earlier.isAnsweredBy(row.owner(), row.key()))
                .forEach(earlier ->
                        answered.put(new Sql.Pair(earlier.file(), earlier.line() + " " + earlier.owner()), earlier));
        return true;
    }

    private boolean isOwn(IncomingRow row) {
        return row.file().name().equals(upload.name());
    }

    Optional<Text> emptiness() {
        return anyRow ? Optional.empty() : Optional.of(Text.of("upload.no_rows", upload.name()));
    }

    /** @param merge stores the chunk, and gives back how it went */
    void watch(List<IncomingRow> chunk, Supplier<RowMerge<?>> merge) {
        List<IncomingRow> own = chunk.stream().filter(this::isOwn).toList();
        Map<Sql.Pair, StoredRow> before = stored(own);
        RowMerge<?> merged = merge.get();
        Map<Sql.Pair, StoredRow> after = stored(own);
        Map<Sql.Pair, Text> rejected = merged.rejections().stream()
                .filter(rejection -> isOwn(rejection.row()))
                .collect(toMap(
                        rejection -> placeInFile(rejection.row()),
                        rejection -> rejection.cause().column().isEmpty()
                                ? rejection.cause().reason()
                                : Text.of(
                                        "place.file",
                                        rejection.cause().column(),
                                        rejection.cause().reason()),
                        (first, second) -> first));
        for (IncomingRow row : own) {
            Map<String, String> old = cells(before.get(row.place()));
            Map<String, String> now = cells(after.get(row.place()));
            Text why = rejected.get(placeInFile(row));
            UploadedRow.Fate fate = why != null
                    ? UploadedRow.Fate.REJECTED
                    : fateOf(row, before.get(row.place()), after.get(row.place()));
            Map<String, String> said = WaitingRows.cellsOf(upload.kind(), row.owner(), row.key(), row.claim());
            Text details = switch (fate) {
                case KEPT -> CellWords.changes(upload.kind(), said, now);
                case CHANGED ->
                    now.isEmpty() ? Text.of("change.withdrawn") : CellWords.changes(upload.kind(), old, now);
                default -> requireNonNullElseGet(why, () -> CellWords.changes(upload.kind(), old, now));
            };
            upload.rows()
                    .accept(new UploadedRow(
                            fate,
                            row.line(),
                            CellWords.name(upload.kind(), now.isEmpty() ? said : now),
                            details,
                            merged.accountsOf(row)));
        }
    }

    /** A line may have a reading for each month. */
    private Sql.Pair placeInFile(IncomingRow row) {
        return new Sql.Pair(String.valueOf(row.line()), upload.kind() == InputKind.READINGS ? row.key() : "");
    }

    private UploadedRow.Fate fateOf(IncomingRow row, @Nullable StoredRow before, @Nullable StoredRow after) {
        String old = before == null ? null : before.content();
        String now = after == null ? null : after.content();
        if (!Objects.equals(old, now)) {
            return old == null ? UploadedRow.Fate.ADDED : UploadedRow.Fate.CHANGED;
        }
        return row.isSound() && upload.kind() != InputKind.BANK && !Objects.equals(row.content(), now)
                ? UploadedRow.Fate.KEPT
                : UploadedRow.Fate.UNCHANGED;
    }

    /** An undated change to some of an account's cells always reaches its last row, so that one stands for it. */
    private Map<Sql.Pair, StoredRow> stored(List<IncomingRow> rows) {

        Map<Sql.Pair, StoredRow> stored = new HashMap<>(inputRows.at(
                upload.kind().table(), rows.stream().map(IncomingRow::place).toList()));
        List<IncomingRow> undated = rows.stream()
                .filter(row -> upload.kind() == InputKind.ACCOUNTS
                        && row.claim() instanceof RowContent.Patch
                        && row.key().isEmpty())
                .toList();
        inputRows
                .of(upload.kind().table(), ImportContext.owners(undated))
                .forEach((owner, own) -> stored.put(new Sql.Pair(owner, ""), own.get(own.size() - 1)));
        return stored;
    }

    private Map<String, String> cells(@Nullable StoredRow row) {
        return row == null || row.content() == null ? Map.of() : upload.kind().cells(row);
    }

    /** In the transaction that records the import. */
    void complete(Run run, String author) {
        waitingRows.record(List.copyOf(answered.values()), run.id(), run.date(), author, upload.name());
        answered.values()
                .forEach(row -> upload.rows()
                        .accept(new UploadedRow(
                                UploadedRow.Fate.SETTLED,
                                0,
                                CellWords.name(row.kind(), row.cells()),
                                row.placed(),
                                List.of())));
    }
}
