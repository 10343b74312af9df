package pl.zdroj.receivables.dunning;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.KsefStamps;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.AccountBook;
import pl.zdroj.ledger.model.DunningTerms;
import pl.zdroj.ledger.model.Interest;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.receivables.interest.AccruedInterest;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.InterestRates;

/** Reads debtors from the books. */
public record Debtors(
        Journal journal,
        AccountBooks accountBooks,
        InputRows inputRows,
        Correspondence.Reader letters,
        Documents issued,
        KsefStamps ksefStamps,
        InterestRates interestRates,
        Runs runs,
        Supplier<DunningTerms> terms) {

    public Correspondence correspondence(String account) {
        return letters.of(List.of(account), accountBooks::of).apply(account);
    }

    /** Without accounts that have no row. */
    public List<Debtor> of(List<String> accounts, LocalDate day) {
        return read(accounts, day, day);
    }

    public Debtor of(String account, LocalDate day) {
        return of(List.of(account), day).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.of("cli.unknown_account", account));
    }

    /** With all that has been booked, under whatever date. */
    public List<Debtor> latest(List<String> accounts, LocalDate day) {
        return read(accounts, day, Days.NEVER);
    }

    private List<Debtor> read(List<String> accounts, LocalDate day, LocalDate bookedThrough) {
        Function<String, AccountBook> books = accountBooks.of(accounts);
        Map<String, List<Account>> rows = inputRows.values(InputTable.ACCOUNTS, accounts);
        Function<String, Correspondence> correspondence = letters.of(accounts, books);
        List<Document> documents = issued.ofAccounts(accounts);
        Set<String> undelivered = documents.stream()
                .filter(document -> document.details().ksef())
                .map(document -> document.number().text())
                .collect(toCollection(HashSet::new));
        undelivered.removeAll(ksefStamps.of(List.copyOf(undelivered)).keySet());
        Map<String, List<Document>> byAccount = documents.stream().collect(groupingBy(Document::account));
        Interest interest = new Interest(interestRates.inForce().rates());
        DunningTerms inForce = terms.get();
        return accounts.stream()
                .filter(rows::containsKey)
                .map(account -> {
                    AccountBook book = books.apply(account);

                    AccountRows own = new AccountRows(requireNonNull(rows.get(account)));
                    Correspondence sent = correspondence.apply(account);
                    return new Debtor(
                            day,
                            inForce,
                            book,
                            book.settledOn(bookedThrough).debts().stream()
                                    .map(sent.agreed()::deferred)
                                    .toList(),
                            sent,
                            new AccruedInterest(interest, own),
                            byAccount.getOrDefault(account, List.of()),
                            undelivered);
                })
                .toList();
    }

    /** Everyone with a debt past its first due date. */
    public Iterable<Debtor> owing(LocalDate day) {
        return Pages.flat(Pages.mapped(journal.accounts(), page -> {
            Function<String, AccountBook> books = accountBooks.of(page);
            return of(
                    page.stream()
                            .filter(account -> books.apply(account).settledOn(day).debts().stream()
                                    .anyMatch(debt -> debt.isOverdueOn(day)))
                            .toList(),
                    day);
        }));
    }

    public Iterable<Debtor> inArrears(LocalDate day) {
        return IterableUtils.filteredIterable(
                owing(day), debtor -> !debtor.overdue().isEmpty());
    }

    /** Everyone who has ever been given notice of a cut-off. */
    Iterable<Debtor> notified(LocalDate day) {
        Set<String> accounts = new TreeSet<>();
        for (Run run : runs.all()) {
            if (run.request().action() == RunAction.NOTIFY_CUT_OFF) {
                accounts.addAll(run.request().accounts());
            }
        }
        return Pages.flat(Pages.mapped(ListUtils.partition(List.copyOf(accounts), Sql.PAGE), page -> of(page, day)));
    }
}
