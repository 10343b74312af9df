package pl.zdroj.intake;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.account.Account;
import pl.zdroj.store.InputTable;
import pl.zdroj.store.Json;
import pl.zdroj.store.StoredRow;
import pl.zdroj.table.Row;
import pl.zdroj.text.Text;

/** Stops an account whose id lost or gained leading zeros from coming in as a second one, to be billed twice. */
final class AccountValidation implements RowValidation {
    private final ImportContext context;
    private final Map<String, String> twins;
    private final Map<String, List<StoredRow>> stored;

    AccountValidation(ImportContext context, List<IncomingRow> rows) {
        this.context = context;
        this.twins = context.earlierTwins(Kind.ACCOUNTS, ImportContext.owners(rows));
        this.stored = context.stored.of(
                InputTable.ACCOUNTS,
                Stream.concat(twins.keySet().stream(), twins.values().stream()).toList());
    }

    @Override
    public List<String> accountsOf(IncomingRow row) {
        return Row.isScientific(row.owner()) || row.owner().isEmpty()
                ? SimilarIds.ifSingle(meantBy(row))
                : List.of(row.owner());
    }

    @Override
    public List<String> meantBy(IncomingRow row) {
        return context.accountIds.shortenedTo(row.owner());
    }

    @Override
    public Optional<Objection> objection(IncomingRow row, @Nullable StoredRow old) {
        String twin = twins.get(row.owner());
        String content = row.content();
        if (twin == null || content == null || stored.containsKey(row.owner())) {
            return Optional.empty();
        }
        String name = Json.read(content, Account.class).buyer().address().name();
        boolean sameCustomer = stored.getOrDefault(twin, List.of()).stream()
                .anyMatch(other -> other.firstImport() < context.run
                        && InputTable.ACCOUNTS
                                .value(other)
                                .buyer()
                                .address()
                                .name()
                                .equals(name));
        return sameCustomer
                ? Optional.of(new Objection("account", Text.of("vet.twin", row.owner(), twin), List.of(twin)))
                : Optional.empty();
    }
}
