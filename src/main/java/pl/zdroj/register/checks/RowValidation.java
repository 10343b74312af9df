package pl.zdroj.register.checks;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.StoredRow;

/** Checks one chunk's rows of one kind against what is already stored. */
public interface RowValidation {
    /** Why a readable row cannot be stored yet, and the accounts to hold for it. */
    record Objection(String column, Text reason, List<String> accounts) {}

    /** The accounts whose bills depend on the row. */
    List<String> accountsOf(IncomingRow row);

    /** @param old the row that it would replace */
    Optional<Objection> objection(IncomingRow row, @Nullable StoredRow old);

    /** Why a row that it does not object to may still be a slip. */
    default Optional<RowSuspicion> likelySlip(IncomingRow row, String content, @Nullable String old) {
        return Optional.empty();
    }

    /** Why rows with one key and one content may not be one row. */
    default Optional<RowSuspicion> repetition(List<IncomingRow> alike, @Nullable StoredRow old) {
        return Optional.empty();
    }

    /** The stored ids that an unreadable row's shortened id may stand for. */
    default List<String> meantBy(IncomingRow row) {
        return List.of();
    }
}
