package pl.zdroj.reports.customer;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.collections4.IterableUtils;
import org.slf4j.LoggerFactory;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.KsefStamps;
import pl.zdroj.invoicing.documents.Series;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.receivables.matching.IndividualAccounts;
import pl.zdroj.receivables.matching.Titles;
import pl.zdroj.register.store.AccountIndex;
import pl.zdroj.register.store.CurrentAccounts;
import pl.zdroj.register.store.OldNumbers;

/** Finds customers by whatever a caller says. */
public record AccountSearch(
        Sql sql,
        WorkingDate workingDate,
        CurrentAccounts currentAccounts,
        AccountIndex accountIndex,
        Supplier<DocumentSettings> documentSettings) {
    private static final int BALANCES_AT_ONCE = 100;

    /** @param balance fetched only if it is asked for, and only while the rows are being read */
    public record Found(AccountIndex.Listed account, Supplier<Money> balance) {}

    /** Those that an id, a document's number or a bank account names come first, and then those that the words fit. */
    public Rows<Found> find(String query) {
        return reader -> {
            Map<String, Account> named = new TreeMap<>(currentAccounts.rows(named(sql, query)));
            List<AccountIndex.Listed> first =
                    named.values().stream().map(AccountIndex.Listed::of).toList();
            accountIndex.search(
                    sql,
                    workingDate.get(),
                    query,
                    fitting -> reader.read(withBalances(
                            sql,
                            IterableUtils.chainedIterable(
                                    first,
                                    IterableUtils.filteredIterable(
                                            fitting, account -> !named.containsKey(account.id()))))));
        };
    }

    private List<String> named(Sql sql, String query) {
        if (query.isEmpty()) {
            return List.of();
        }
        List<String> numbers = Stream.of(
                        List.of(query, query.toUpperCase(Locale.ROOT)),
                        new Titles(Series.names(sql)).documents(query),
                        new KsefStamps(sql)
                                .byKsefNumber(Titles.ksefNumbers(query)).stream()
                                        .map(KsefStamp::number)
                                        .toList())
                .flatMap(List::stream)
                .toList();
        List<String> bankAccounts =
                BankAccount.parse(query).map(BankAccount::digits).stream().toList();
        return Stream.of(
                        Stream.of(query),
                        new Documents(sql).byNumbers(numbers).stream().map(Document::account),
                        new Letters(sql).byNumbers(numbers).stream().map(Letter::account),
                        new OldNumbers(sql)
                                .of(query).stream()
                                        .map(OldNumbers.Known::account)
                                        .limit(Sql.PAGE),
                        new IndividualAccounts(sql, documentSettings.get().accountPrefix())
                                .owners(bankAccounts).values().stream().flatMap(List::stream))
                .flatMap(found -> found)
                .toList();
    }

    private static Iterable<Found> withBalances(Sql sql, Iterable<AccountIndex.Listed> accounts) {
        return Pages.flat(Pages.mapped(Pages.cut(accounts, BALANCES_AT_ONCE), page -> {
            Supplier<Map<String, Money>> balances = SingletonSupplier.of(() -> new Journal(sql)
                    .balances(page.stream().map(AccountIndex.Listed::id).toList()));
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
