package pl.zdroj.register.edits;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.checks.FarDates;
import pl.zdroj.register.checks.OldReadings;
import pl.zdroj.register.checks.RowSuspicion;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.formats.RowFormat;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.ImportIndexer;
import pl.zdroj.register.imports.ImportUndo;
import pl.zdroj.register.imports.ImportedFiles;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.InputFile;
import pl.zdroj.register.imports.InputSource;
import pl.zdroj.register.imports.Overrides;
import pl.zdroj.register.imports.RejectedRow;
import pl.zdroj.register.imports.RejectedRows;
import pl.zdroj.register.imports.RowContent;
import pl.zdroj.register.imports.RowMerge;
import pl.zdroj.register.imports.TableFiles;
import pl.zdroj.register.imports.WaitingRows;
import pl.zdroj.register.radio.RadioReadings;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;
import pl.zdroj.tariffs.model.Service;

/** Rows that a person enters. They are merged as a file's would be, and appear among the next run's changes. */
public record ManualRows(Sql sql, ChangeAuthor hand) {
    public void enterReading(String meter, Reading reading) {
        if (new InputRows(sql).meters(List.of(meter)).isEmpty()) {
            throw Refusal.of("vet.unknown_meter", meter);
        } else if (reading.quantity() != null && !reading.isFaulty()) {
            throw Refusal.of("cell.quantity_not_faulty");
        } else if (Days.between(today(), reading.date()) > FarDates.ODD_DAYS) {
            throw Refusal.of("doubt.far_ahead", reading.date());
        }
        Reading entered = isStuck(meter, reading) ? reading.faulty() : reading;
        Sql.Pair place = new Sql.Pair(meter, reading.date().toString());
        RowContent.Value value = new RowContent.Value(Json.write(entered), true);
        requirePossibleDay(place, value);
        merge(InputKind.READINGS, "reading " + entered.status().code(), place, value);
    }

    /** A reading that is entered again on its own day is being mended, and keeps the status that it is given. */
    private boolean isStuck(String meter, Reading reading) {
        return new InputRows(sql)
                .values(InputTable.READINGS, List.of(meter)).getOrDefault(meter, List.of()).stream()
                        .filter(known -> !known.date().isAfter(reading.date()))
                        .reduce((earlier, later) -> later)
                        .filter(last -> last.date().isBefore(reading.date()) && reading.isStuckSince(last))
                        .isPresent();
    }

    /** Confirming a reading vouches for its value, and not for its date. */
    private void requirePossibleDay(Sql.Pair place, RowContent.Value reading) {
        ImportContext context = context();
        IncomingRow row =
                new IncomingRow(place.id(), place.part(), InputFile.byHand(InputKind.READINGS, hand.who()), 0, reading);
        StoredRow old = context.stored.at(InputTable.READINGS, List.of(place)).get(place);
        String replaced = old == null ? null : old.content();
        context.validation(InputKind.READINGS, List.of(row))
                .likelySlip(row, reading.content(), replaced)
                .or(() -> new OldReadings(context, List.of(row))
                        .of(row, reading.content(), replaced)
                        .filter(RowSuspicion::rejects))
                .ifPresent(doubt -> {
                    throw new Refusal(doubt.reason());
                });
    }

    public void confirmReading(String meter, LocalDate date) {
        Reading reading = stored(meter, date);
        if (reading.status() != Reading.Status.OK && reading.status() != Reading.Status.CONFIRMED) {
            // A reading has one status, and the other would be lost, with a faulty meter's agreed quantity.
            throw Refusal.of("manual.not_plain", meter, date, reading.status().label());
        }
        enterReading(meter, reading.confirmed());
    }

    public void voidReading(String meter, LocalDate date) {
        merge(
                InputKind.READINGS,
                "reading void",
                new Sql.Pair(meter, stored(meter, date).date().toString()),
                new RowContent.Withdrawal());
    }

    private Reading stored(String meter, LocalDate date) {
        return new InputRows(sql)
                .values(InputTable.READINGS, List.of(meter)).getOrDefault(meter, List.of()).stream()
                        .filter(reading -> reading.date().equals(date))
                        .findFirst()
                        .orElseThrow(() -> Refusal.of("manual.no_reading", meter, date));
    }

    /** @param row the one of the account's rows to pin it in
     * @param group empty to take the pin out */
    public void pin(Account row, Service service, String group) {
        Sql.Pair place = new Sql.Pair(row.id(), Objects.toString(row.validFrom(), ""));
        Account stored = InputTable.ACCOUNTS.value(requireNonNull(
                new InputRows(sql).at(InputTable.ACCOUNTS, List.of(place)).get(place)));
        merge(
                InputKind.ACCOUNTS,
                "pin " + service.code(),
                place,
                new RowContent.Value(Json.write(stored.pinned(service, group)), true));
        new AccountStates(sql).wake(List.of(row.id()));
    }

    /** A rehearsal may have run ahead of the clock. */
    private LocalDate today() {
        return Days.later(hand.day(), new Runs(sql).last().map(Run::date).orElse(null));
    }

    /**
     * Makes all of the edits, in the caller's transaction, and returns what looks odd in them.
     *
     * @throws Refusal at the first that a file's row would be rejected for
     */
    public List<Text> apply(List<Edit> edits) {
        List<Text> warnings = new ArrayList<>();
        for (Edit edit : edits) {
            ImportContext context = context();
            RowFormat<?> format = edit.kind().format();
            Row cells = Row.of(edit.cells(), format.columns(), 0);
            IncomingRow row = TableFiles.incoming(format, InputFile.byHand(edit.kind(), hand.who()), cells);
            StoredRow old =
                    context.stored.at(format.table(), List.of(row.place())).get(row.place());
            if (row.claim() instanceof RowContent.Patch patch && edit.adds()) {
                throw Refusal.of("edit.lacking", Spelling.columns(patch.lacking()));
            } else if (edit.adds() && old != null && old.content() != null) {
                throw Refusal.of("edit.exists", row.name());
            }
            if (!(row.claim() instanceof RowContent.Patch)) {
                new Overrides(sql, edit.kind()).keep(old);
            }
            RowMerge<?> merge = new RowMerge<>(edit.kind(), format, List.of(row), context, new RadioReadings(sql));
            new ImportIndexer(context).follow(edit.kind(), merge.merge(), List.of());
            merge.rejections().stream().findFirst().ifPresent(rejection -> {
                throw refusal(rejection);
            });
            merge.warnings().forEach(warning -> warnings.add(warning.message()));
            settleAnswered(edit.kind(), row);
        }
        return warnings;
    }

    /** Only a whole row settles a rejected one: a change to some cells may leave out the faulty one. */
    private void settleAnswered(InputKind kind, IncomingRow row) {
        if (row.isSound()) {
            new WaitingRows(sql).settle(new WaitingRows(sql).answeredBy(kind, row), hand);
        }
    }

    /** Stops a rejected row from holding anybody. It comes back only if its file changes and still has it. */
    public void dismiss(RejectedRow row) {
        new Runs(sql).requireNoneUnfinished();
        new AuditLog(sql)
                .perform(
                        hand,
                        "dismiss row",
                        row.file() + ":" + row.line(),
                        () -> new WaitingRows(sql).settle(List.of(row), hand));
    }

    private static Refusal refusal(RejectedRows.Rejection rejection) {
        BadCell cause = rejection.cause();
        if (rejection.row().claim() instanceof RowContent.Patch) {
            return Refusal.of("edit.unknown", rejection.row().name());
        }
        return cause.column().isEmpty()
                ? new Refusal(cause.reason())
                : Refusal.of(
                        "place.file", CellWords.label(rejection.row().file().kind(), cause.column()), cause.reason());
    }

    /** @param facts the further columns to keep, since a tariff asks about them */
    public void eraseContactData(String account, Set<String> facts) {
        new AuditLog(sql).perform(hand, "erase", account, () -> ErasedAccounts.erase(sql, account, facts));
    }

    /**
     * Returns how many rows of each kind go back.
     *
     * @param dryRun whether only to tell
     */
    public Map<InputKind, Long> undo(ImportedFiles imported, InputSource input, boolean dryRun) throws IOException {
        new Runs(sql).requireNoneUnfinished();
        ImportUndo undo = new ImportUndo(new ImportContext(sql, nextRun(), today(), hand.who()), imported, input);
        Map<InputKind, Long> rows = undo.check();
        if (!dryRun) {
            undo.perform();
        }
        return rows;
    }

    private long nextRun() {
        return new Runs(sql).last().map(Run::id).orElse(0L) + 1;
    }

    private ImportContext context() {
        new Runs(sql).requireNoneUnfinished();
        ImportedFiles.requireNoUndoUnderWay(sql);
        return new ImportContext(sql, nextRun(), today(), hand.who());
    }

    private void merge(InputKind kind, String what, Sql.Pair place, RowContent claim) {
        ImportContext context = context();
        IncomingRow row = new IncomingRow(place.id(), place.part(), InputFile.byHand(kind, hand.who()), 0, claim);
        StoredRow old = context.stored.at(kind.table(), List.of(place)).get(place);
        new AuditLog(sql).perform(hand, what, place.id() + " " + place.part(), () -> {
            new Overrides(sql, kind).keep(old);
            new RowMerge<>(kind, kind.format(), List.of(row), context, new RadioReadings(sql)).merge();
            if (kind == InputKind.READINGS) {
                settleAnswered(kind, row);
                new AccountStates(sql)
                        .wake(context.validation(kind, List.of(row)).accountsOf(row));
            }
        });
    }
}
