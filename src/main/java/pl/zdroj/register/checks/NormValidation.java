package pl.zdroj.register.checks;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.StoredRow;

/** A norm concerns the accounts billed by it. */
record NormValidation(InputRows inputRows) implements RowValidation {
    @Override
    public List<String> accountsOf(IncomingRow row) {
        return inputRows.accountsBilledBy(row.owner());
    }

    @Override
    public Optional<Objection> objection(IncomingRow row, @Nullable StoredRow old) {
        return Optional.empty();
    }
}
