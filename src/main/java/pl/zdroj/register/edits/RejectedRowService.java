package pl.zdroj.register.edits;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.history.HoldCheck;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.RejectedRow;
import pl.zdroj.register.imports.WaitingRows;
import pl.zdroj.register.store.RowHolds;

/** A clerk mends or dismisses a rejected row. Either way it holds nobody any longer, and comes back only if its file changes and still has it. */
public record RejectedRowService(
        Books books,
        Runs runs,
        WaitingRows waitingRows,
        RowHolds rowHolds,
        HoldCheck holdCheck,
        RegisterChange registerChange,
        AuditLog auditLog) {
    public RejectedRow get(long id) {
        return waitingRows.get(id);
    }

    /** Enters it as it should have been. */
    public Proposal mend(long id, Map<String, String> cells) {
        return settling(
                id,
                (by, row) -> registerChange.make(
                        by, "edit " + row.kind().code(), null, edits -> List.of(new Edit(row.kind(), cells, false))));
    }

    public Proposal dismiss(long id) {
        return settling(id, (by, row) -> ChangeResult.of(List.of(Text.of("row.dismissed", row.placed()))));
    }

    private Proposal settling(long id, BiFunction<ChangeAuthor, RejectedRow, ChangeResult> work) {
        return books.propose(by -> {
            RejectedRow row = waitingRows.get(id);
            List<String> held = rowHolds.heldBy(row.placed());
            runs.requireNoneUnfinished();
            waitingRows.settle(List.of(row), by);
            auditLog.add(by, "dismiss row", row.file() + ":" + row.line());
            ChangeResult done = work.apply(by, row);
            List<String> others = ListUtils.subtract(held, done.accounts());
            return done.concerning(others).warning(holdCheck.refresh(others));
        });
    }
}
