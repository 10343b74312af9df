package pl.zdroj.receivables.matching;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.AccountBook;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.payments.BookedPayment;
import pl.zdroj.register.store.AccountIndex;
import pl.zdroj.register.store.CurrentAccounts;

/** Proposes whose a payment in suspense may be. */
public record LikelyCustomers(
        Journal journal,
        AccountBooks accountBooks,
        WorkingDate workingDate,
        CurrentAccounts currentAccounts,
        AccountIndex accountIndex) {
    private static final int MOST_WORDS = 8;
    private static final int PER_SEARCH = 40;
    private static final int PROPOSED = 5;

    public record Likely(String account, Address address, Money balance, Likeness likeness) {}

    public List<Likely> of(BookedPayment booked) throws IOException {

        LocalDate today = workingDate.get();
        Set<String> candidates = new TreeSet<>(journal.owing(booked.left(), PER_SEARCH));
        // Two neighbouring words are a name, or a street and a house.
        List<String> words = List.of(StringUtils.split(
                Vocabulary.fold(
                        booked.payment().payer() + " " + booked.payment().title()),
                '_'));
        for (int i = 1; i < Math.min(words.size(), MOST_WORDS); i++) {
            accountIndex.search(
                    today,
                    words.get(i - 1) + " " + words.get(i),
                    found -> IterableUtils.boundedIterable(found, PER_SEARCH)
                            .forEach(account -> candidates.add(account.id())));
        }
        Function<String, AccountBook> books = accountBooks.of(candidates);
        Map<String, Money> balances = journal.balances(candidates);
        return currentAccounts.rows(candidates).values().stream()
                .map(row -> new Likely(
                        row.id(),
                        row.buyer().premises(),
                        balances.getOrDefault(row.id(), Money.ZERO),
                        Likeness.of(
                                booked.payment(),
                                booked.left(),
                                row.buyer().premises(),
                                books.apply(row.id()).settledOn(today).debts())))
                .filter(likely -> likely.likeness().score() > 0)
                .sorted(Comparator.comparingInt(
                                (Likely likely) -> -likely.likeness().score())
                        .thenComparing(Likely::account))
                .limit(PROPOSED)
                .toList();
    }
}
