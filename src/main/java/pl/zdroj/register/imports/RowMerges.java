package pl.zdroj.register.imports;

import java.util.List;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.register.checks.RowChecks;
import pl.zdroj.register.edits.ErasedAccounts;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.radio.Leaks;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.Warnings;

/** What a {@link RowMerge} checks its rows by, and where it notes what became of them. */
public record RowMerges(
        RowChecks rowChecks,
        Overrides overrides,
        ErasedAccounts erasedAccounts,
        Leaks leaks,
        RowChanges rowChanges,
        RejectedRows rejectedRows,
        AccountStates accountStates,
        Warnings warnings) {
    public RowMerge<?> of(InputKind kind, List<IncomingRow> chunk, ImportContext context) {
        return new RowMerge<>(kind, kind.format(), chunk, context, this);
    }

    /** Without the rows that are no business of ours: what a radio overheard, and customers who have been erased. */
    List<IncomingRow> admitted(InputKind kind, List<IncomingRow> rows, ImportContext context, List<Warning> leftOut) {
        return switch (kind) {
            case READINGS -> context.radio.ours(rows, context.meterIds, leftOut);
            case ACCOUNTS -> erasedAccounts.without(rows, leftOut);
            default -> rows;
        };
    }

    void forget(long run) {
        rejectedRows.forget(run);
        warnings.forget(run);
    }
}
