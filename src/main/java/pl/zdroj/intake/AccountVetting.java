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
final class AccountVetting implements Vetting {
    private final References references;
    private final Map<String, String> twins;
    private final Map<String, List<StoredRow>> stored;

    AccountVetting(References references, List<Candidate> rows) {
        this.references = references;
        this.twins = references.earlierTwins(Kind.ACCOUNTS, References.owners(rows));
        this.stored = references.stored.of(
                InputTable.ACCOUNTS,
                Stream.concat(twins.keySet().stream(), twins.values().stream()).toList());
    }

    @Override
    public List<String> accountsOf(Candidate row) {
        return Row.isScientific(row.owner()) || row.owner().isEmpty()
                ? Lookalikes.ifSingle(meantBy(row))
                : List.of(row.owner());
    }

    @Override
    public List<String> meantBy(Candidate row) {
        return references.accountIds.shortenedTo(row.owner());
    }

    @Override
    public Optional<Objection> objection(Candidate row, @Nullable StoredRow old) {
        String twin = twins.get(row.owner());
        String content = row.content();
        if (twin == null || content == null || stored.containsKey(row.owner())) {
            return Optional.empty();
        }
        String name = Json.read(content, Account.class).buyer().address().name();
        boolean sameCustomer = stored.getOrDefault(twin, List.of()).stream()
                .anyMatch(other -> other.firstImport() < references.run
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
