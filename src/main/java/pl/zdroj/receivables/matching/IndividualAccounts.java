package pl.zdroj.receivables.matching;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.ledger.journal.VirtualAccountIds;
import pl.zdroj.platform.db.Snapshots;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.AccountLayout;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.OldIdentifiers;

/**
 * Tells whose a bank account is. Customers keep standing orders for years, so every layout that a run has had still counts,
 * and so do the accounts that the previous system gave.
 */
public record IndividualAccounts(
        Sql sql,
        Snapshots snapshots,
        VirtualAccountIds virtualAccountIds,
        OldIdentifiers oldIdentifiers,
        AccountStates accountStates,
        Supplier<DocumentSettings> settings) {

    /** Gives one to each account that has none yet. */
    public void enrolAll(String prefix) {
        AccountLayout layout = AccountLayout.of(prefix);
        virtualAccountIds.enrolAll(
                accountStates.all(), id -> layout.accountOf(id).isPresent());
    }

    /** The customers of each number: one, or more if two layouts overlap. */
    public Map<String, List<String>> owners(Collection<String> numbers) {
        return numbers.isEmpty() ? Map.of() : owners(settings.get().accountPrefix(), numbers);
    }

    /** @param prefix the job's, which no run may have had yet */
    Map<String, List<String>> owners(@Nullable String prefix, Collection<String> numbers) {
        if (numbers.isEmpty()) {
            return Map.of();
        }

        List<DocumentSettings> ofRuns = sql.list("select distinct issuer from run", row -> row.text("issuer")).stream()
                .map(hash -> snapshots.load(hash, DocumentSettings.class))
                .toList();
        Set<String> common =
                ofRuns.stream().map(its -> its.seller().bankAccount().digits()).collect(toSet());
        List<AccountLayout> layouts = Stream.concat(
                        Stream.ofNullable(prefix),
                        ofRuns.stream().flatMap(its -> Stream.ofNullable(its.accountPrefix())))
                .map(AccountLayout::of)
                .distinct()
                .toList();
        Map<String, List<String>> ids = numbers.stream()
                .distinct()
                .filter(number -> !common.contains(number))
                .collect(toMap(
                        number -> number,
                        number -> layouts.stream()
                                .flatMap(layout -> layout.payerIn(number).stream())
                                .toList()));
        Map<String, String> accounts = virtualAccountIds.accounts(
                ids.values().stream().flatMap(List::stream).toList());
        Stream<Sql.Pair> ours = ids.entrySet().stream()
                .flatMap(number -> number.getValue().stream()
                        .flatMap(id -> Stream.ofNullable(accounts.get(id)))
                        .map(account -> new Sql.Pair(number.getKey(), account)));
        return Stream.concat(ours, oldIdentifiers.bankAccounts(ids.keySet()).stream())
                .distinct()
                .collect(groupingBy(Sql.Pair::id, mapping(Sql.Pair::part, toList())));
    }
}
