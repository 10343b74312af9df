package pl.zdroj.register.checks;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.SpreadsheetIds;
import pl.zdroj.rating.account.Account;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.SimilarIds;
import pl.zdroj.register.store.StoredRow;
import pl.zdroj.tariffs.model.Delivery;

/**
 * Stops an account whose id differs in case or leading zeros from coming in as a second one, to be billed twice. A payer's row also
 * concerns the accounts that it pays for.
 */
final class AccountValidation implements RowValidation {
    private final ImportContext context;
    private final Map<String, String> twins;
    private final List<IncomingRow> twinsInChunk;
    private final Map<String, List<StoredRow>> stored;
    private final Map<String, List<String>> paidFor;
    private final Set<String> buildingsReadSeldom;

    AccountValidation(ImportContext context, List<IncomingRow> rows, AccountLinks links) {
        this.context = context;
        this.twins = context.accountTwins.of(rows, IncomingRow::owner);
        this.twinsInChunk =
                rows.stream().filter(row -> twins.containsValue(row.owner())).toList();
        this.stored = context.stored.of(InputTable.ACCOUNTS, twins.values());

        this.paidFor = links.paidBy(ImportContext.owners(rows)).stream()
                .collect(groupingBy(
                        AccountLinks.Link::named, Collectors.mapping(AccountLinks.Link::account, Collectors.toList())));
        this.buildingsReadSeldom = buildingsAmong(
                rows.stream()
                        .filter(AccountValidation::hasReadEvery)
                        .map(IncomingRow::owner)
                        .collect(toSet()),
                rows,
                links);
    }

    /** By the stored rows and this chunk's. A building whose flats come later is held when it is billed. */
    private static Set<String> buildingsAmong(Set<String> accounts, List<IncomingRow> rows, AccountLinks links) {
        if (accounts.isEmpty()) {
            return accounts;
        }
        Set<String> incoming = Set.copyOf(ImportContext.owners(rows));
        Stream<String> named = rows.stream()
                .flatMap(row -> row.value(Account.class).stream())
                .flatMap(account -> Stream.ofNullable(account.supply().building()));
        Stream<String> linked = links.standing(links.touching(accounts)).stream()
                .filter(link -> !link.asPayer() && !incoming.contains(link.account()))
                .map(AccountLinks.Link::named);
        return Stream.concat(named, linked).filter(accounts::contains).collect(toSet());
    }

    /** Asked of every row, so it does without parsing. */
    private static boolean hasReadEvery(IncomingRow row) {
        return row.content() != null && row.content().contains("\"readEvery\":");
    }

    @Override
    public List<String> accountsOf(IncomingRow row) {
        return Row.isScientific(row.owner()) || row.owner().isEmpty()
                ? SimilarIds.ifSingle(meantBy(row))
                : ListUtils.union(List.of(row.owner()), paidFor.getOrDefault(row.owner(), List.of()));
    }

    @Override
    public List<String> meantBy(IncomingRow row) {
        return context.accountIds.shortenedTo(row.owner());
    }

    @Override
    public Optional<Objection> objection(IncomingRow row, @Nullable StoredRow old) {
        if (buildingsReadSeldom.contains(row.owner()) && hasReadEvery(row)) {
            return Optional.of(new Objection("read_every", Text.of("hold.building_read_every"), accountsOf(row)));
        }
        String twin = twins.get(row.owner());
        String content = row.content();
        return twin != null && content != null && isSameCustomer(addressIn(content), twin)
                ? Optional.of(new Objection("account", SimilarIds.sameAs(row.owner(), twin), List.of(twin)))
                : Optional.empty();
    }

    /** Numbers that come in one import, as 007 and 7, were not stripped by Excel. Other ids that do need the same street too. */
    private boolean isSameCustomer(Address address, String twin) {
        return Stream.concat(
                        stored.getOrDefault(twin, List.of()).stream().flatMap(row -> Stream.ofNullable(row.content())),
                        twinsInChunk.stream()
                                .filter(row -> row.owner().equals(twin))
                                .flatMap(row -> Stream.ofNullable(row.content())))
                .map(AccountValidation::addressIn)
                .anyMatch(other -> other.name().equals(address.name())
                        && (cameEarlier(twin)
                                || (!SpreadsheetIds.isNumber(twin)
                                        && other.street().equals(address.street()))));
    }

    private static Address addressIn(String content) {
        return Json.read(content, Account.class).buyer().address();
    }

    private boolean cameEarlier(String account) {
        return stored.getOrDefault(account, List.of()).stream().anyMatch(row -> row.firstImport() < context.run);
    }

    @Override
    public Optional<RowSuspicion> likelySlip(IncomingRow row, String content, @Nullable String old) {
        Questioning questioning = context.questioning.of(row);
        String twin = twins.get(row.owner());
        if (twin != null) {
            return Optional.of(new RowSuspicion(
                    "account", Text.of("doubt.twin", row.owner(), twin), questioning.keepsOut(cameEarlier(twin))));
        }
        // A change to another cell of a row that already lacked the address does not wait for one.
        return lacksEmail(content)
                ? Optional.of(new RowSuspicion(
                        "email",
                        Text.of("doubt.no_email", row.owner()),
                        questioning.attended() && (old == null || !lacksEmail(old))))
                : Optional.empty();
    }

    /** An account that has a payer is sent nothing. */
    private static boolean lacksEmail(String content) {
        Account account = Json.read(content, Account.class);
        return account.customer().contact().delivery() == Delivery.EMAIL
                && !StringUtils.contains(account.customer().contact().email(), '@')
                && account.arranged().payer() == null;
    }
}
