package pl.zdroj.register.checks;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.StoredRow;

/** A norm concerns the accounts billed by it. Norms are few and seldom change, so finding those may take a search. */
public final class NormValidation implements RowValidation {
    private final ImportContext context;

    public NormValidation(ImportContext context) {
        this.context = context;
    }

    @Override
    public List<String> accountsOf(IncomingRow row) {
        return context.sql.list(
                "select distinct owner from unmetered_row where row_key > ? and row_key < ? and content is not null",
                found -> found.text("owner"),
                row.owner() + " ",
                row.owner() + "!");
    }

    @Override
    public Optional<Objection> objection(IncomingRow row, @Nullable StoredRow old) {
        return Optional.empty();
    }
}
