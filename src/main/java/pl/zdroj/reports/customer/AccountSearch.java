package pl.zdroj.reports.customer;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.commons.collections4.IterableUtils;
import org.slf4j.LoggerFactory;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.register.store.AccountIndex;
import pl.zdroj.register.store.CurrentAccounts;

/** Finds customers by whatever a caller says. */
public record AccountSearch(
        NamedAccounts namedAccounts,
        CurrentAccounts currentAccounts,
        AccountIndex accountIndex,
        Journal journal,
        WorkingDate workingDate) {
    private static final int BALANCES_AT_ONCE = 100;

    /** @param balance fetched only if it is asked for, and only while the rows are being read */
    public record Found(AccountIndex.Listed account, Supplier<Money> balance) {}

    /** Those that an id, a document's number or a bank account names come first, and then those that the words fit. */
    public Rows<Found> find(String query) {
        return reader -> {
            Map<String, Account> named = new TreeMap<>(currentAccounts.rows(namedAccounts.by(query)));
            List<AccountIndex.Listed> first =
                    named.values().stream().map(AccountIndex.Listed::of).toList();
            accountIndex.search(
                    workingDate.get(),
                    query,
                    fitting -> reader.read(withBalances(IterableUtils.chainedIterable(
                            first,
                            IterableUtils.filteredIterable(fitting, account -> !named.containsKey(account.id()))))));
        };
    }

    private Iterable<Found> withBalances(Iterable<AccountIndex.Listed> accounts) {
        return Pages.flat(Pages.mapped(Pages.cut(accounts, BALANCES_AT_ONCE), page -> {
            Supplier<Map<String, Money>> balances = SingletonSupplier.of(() ->
                    journal.balances(page.stream().map(AccountIndex.Listed::id).toList()));
            return page.stream()
                    .map(account -> new Found(account, () -> balances.get().getOrDefault(account.id(), Money.ZERO)))
                    .toList();
        }));
    }

    /** So that the first search after an import does not have to wait for its index. */
    public void prepare() {
        try {
            find("").first(1);
        } catch (IOException | RuntimeException e) {
            LoggerFactory.getLogger(AccountSearch.class).debug("The first search will make its index itself", e);
        }
    }
}
