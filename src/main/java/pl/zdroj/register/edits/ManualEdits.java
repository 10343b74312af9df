package pl.zdroj.register.edits;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Account;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.formats.RowFormat;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.ImportContexts;
import pl.zdroj.register.imports.ImportEffects;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.InputFile;
import pl.zdroj.register.imports.Overrides;
import pl.zdroj.register.imports.RejectedRows;
import pl.zdroj.register.imports.RowContent;
import pl.zdroj.register.imports.RowMerge;
import pl.zdroj.register.imports.RowMerges;
import pl.zdroj.register.imports.TableFiles;
import pl.zdroj.register.imports.WaitingRows;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.KeptCells;
import pl.zdroj.register.store.StoredRow;
import pl.zdroj.tariffs.model.Service;

/** Rows that a person enters. They are merged as a file's would be, and appear among the next run's changes. */
public record ManualEdits(
        InputRows inputRows,
        ImportContexts contexts,
        RowMerges merges,
        ImportEffects effects,
        Overrides overrides,
        WaitingRows waitingRows,
        AccountStates accountStates,
        AuditLog auditLog) {
    /**
     * Makes all of the edits, in the caller's transaction, and returns what looks odd in them.
     *
     * @throws Refusal at the first that a file's row would be rejected for
     */
    public List<Text> apply(List<Edit> edits, ChangeAuthor by) {
        List<Text> warnings = new ArrayList<>();
        for (Edit edit : edits) {
            ImportContext context = contexts.ofPerson(by);
            RowFormat<?> format = edit.kind().format();
            Row cells = Row.of(edit.cells(), format.columns(), 0);
            IncomingRow row = TableFiles.incoming(format, InputFile.byHand(edit.kind(), by.who()), cells);
            StoredRow old = stored(edit.kind(), row.place());
            if (row.claim() instanceof RowContent.Patch patch && edit.adds()) {
                throw Refusal.of("edit.lacking", Spelling.columns(patch.lacking()));
            } else if (edit.adds() && old != null && old.content() != null) {
                throw Refusal.of("edit.exists", row.name());
            }
            if (!(row.claim() instanceof RowContent.Patch)) {
                overrides.keep(edit.kind(), old);
            }
            RowMerge<?> merge = merges.of(edit.kind(), List.of(row), context);
            effects.follow(edit.kind(), merge.merge(), List.of(), context);
            merge.rejections().stream().findFirst().ifPresent(rejection -> {
                throw refusal(rejection);
            });
            merge.warnings().forEach(warning -> warnings.add(warning.message()));
            settleAnswered(edit.kind(), row, by);
        }
        return warnings;
    }

    /** Only a whole row settles a rejected one: a change to some cells may leave out the faulty one. */
    private void settleAnswered(InputKind kind, IncomingRow row, ChangeAuthor by) {
        if (row.isSound()) {
            waitingRows.settle(waitingRows.answeredBy(kind, row), by);
        }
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

    /**
     * @param row the one of the account's rows to pin it in
     * @param group empty to take the pin out
     */
    void pin(Account row, Service service, String group, ChangeAuthor by) {
        Sql.Pair place = new Sql.Pair(row.id(), Objects.toString(row.validFrom(), ""));
        Account pinned = InputTable.ACCOUNTS
                .value(requireNonNull(stored(InputKind.ACCOUNTS, place)))
                .pinned(service, group);
        replace(
                IncomingRow.byHand(
                        InputKind.ACCOUNTS,
                        place.id(),
                        place.part(),
                        new RowContent.Value(Json.write(pinned), true),
                        by.who()),
                "pin " + service.code(),
                by);
        accountStates.markDue(List.of(row.id()));
    }

    /** Stores a record that its caller has checked, beside the cells that its row keeps, and logs the act. */
    void replace(IncomingRow row, String what, ChangeAuthor by) {
        ImportContext context = contexts.ofPerson(by);
        InputKind kind = row.file().kind();
        auditLog.perform(by, what, row.owner() + " " + row.key(), () -> {
            StoredRow old = stored(kind, row.place());
            overrides.keep(kind, old);
            RowMerge<?> merge = merges.of(kind, List.of(withKeptCells(row, old)), context);
            merge.merge();
            if (kind == InputKind.READINGS) {
                settleAnswered(kind, row, by);
                accountStates.markDue(merge.accountsOf(row));
            }
        });
    }

    private static IncomingRow withKeptCells(IncomingRow row, @Nullable StoredRow old) {
        return old != null && old.content() != null && row.claim() instanceof RowContent.Value value
                ? row.saying(new RowContent.Value(
                        KeptCells.beside(value.content(), KeptCells.in(old.content())), value.confirmed()))
                : row;
    }

    private @Nullable StoredRow stored(InputKind kind, Sql.Pair place) {
        return inputRows.at(kind.table(), List.of(place)).get(place);
    }
}
