package pl.zdroj.register.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.SimilarIds;
import pl.zdroj.register.store.StoredRow;

/** A row that belongs to an account waits until that account exists. */
final class OwnerValidation implements RowValidation {
    private final ImportContext context;
    private final Set<String> unknown;
    private final Map<String, String> twins;

    OwnerValidation(ImportContext context, List<IncomingRow> rows) {
        this.context = context;
        this.unknown = new HashSet<>(ImportContext.owners(rows));
        unknown.removeAll(context.stored.of(InputTable.ACCOUNTS, unknown).keySet());
        unknown.removeAll(context.rejected(InputKind.ACCOUNTS, unknown));
        this.twins = context.accountIds.lookalikes(unknown);
    }

    @Override
    public List<String> accountsOf(IncomingRow row) {
        if (!unknown.contains(row.owner())) {
            return List.of(row.owner());
        }
        String twin = twins.get(row.owner());
        return twin != null ? List.of(twin) : SimilarIds.ifSingle(meantBy(row));
    }

    @Override
    public List<String> meantBy(IncomingRow row) {
        return context.accountIds.shortenedTo(row.owner());
    }

    @Override
    public Optional<Objection> objection(IncomingRow row, @Nullable StoredRow old) {
        if (old != null || !unknown.contains(row.owner())) {
            return Optional.empty();
        }
        String twin = twins.get(row.owner());
        Text reason = twin == null
                ? Text.of("vet.unknown_account", row.owner())
                : SimilarIds.unknownBeside(row.owner(), twin);
        return Optional.of(new Objection("account", reason, accountsOf(row)));
    }
}
