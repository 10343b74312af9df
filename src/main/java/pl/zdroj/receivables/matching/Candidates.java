package pl.zdroj.receivables.matching;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.model.AccountBook;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.receivables.payments.BookedPayment;
import pl.zdroj.receivables.payments.PaymentState;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;

/** What is known of the customers that unclear payments may be for: their names, payers, debts and usual senders. */
public final class Candidates {
    private final Map<String, String> remembered;
    private final Map<String, List<Account>> rows;
    private final Function<String, AccountBook> books;
    private final Map<String, List<BookedPayment>> earlier;

    public record Sources(KnownPayers knownPayers, InputRows inputRows, AccountBooks accountBooks, Payments payments) {}

    Candidates(Sources sources, List<Payment> payments, List<String> accounts) {
        remembered = sources.knownPayers().of(payments);
        List<String> all = ListUtils.union(accounts, List.copyOf(remembered.values()));
        rows = sources.inputRows().values(InputTable.ACCOUNTS, all);
        books = sources.accountBooks().of(all);
        earlier = sources.payments().ofAccounts(remembered.values(), Days.ALWAYS).stream()
                .collect(groupingBy(booked -> KnownPayers.key(booked.payment())));
    }

    private List<Account> rows(String account) {
        return rows.getOrDefault(account, List.of());
    }

    private Optional<Account> row(String account, Payment payment) {
        return rows(account).isEmpty()
                ? Optional.empty()
                : Optional.of(new AccountRows(rows(account)).on(payment.date()));
    }

    boolean isSender(String account, Payment payment) {
        return rows(account).stream()
                .anyMatch(row -> Names.isSentBy(payment, row.buyer().premises()));
    }

    boolean isLikeSenderOrTitle(String account, Payment payment) {
        Set<String> said = Names.wordsOf(payment);
        return rows(account).stream()
                .anyMatch(row -> Names.areAlike(said, row.buyer().premises()));
    }

    /** Whether the amount is that of one of the account's open debts, or of them all. */
    boolean owesJust(String account, Payment payment) {
        List<Debt> open = open(account, payment);
        return Money.sum(open, Debt::open).equals(payment.amount())
                || open.stream()
                        .anyMatch(debt -> debt.open().equals(payment.amount())
                                || debt.amount().equals(payment.amount()));
    }

    /** On the payment's day, so that the answer stays the same while it waits. */
    Money owed(String account, Payment payment) {
        return Money.sum(open(account, payment), Debt::open);
    }

    private List<Debt> open(String account, Payment payment) {
        return books.apply(account).settledOn(payment.date()).debts().stream()
                .filter(debt -> debt.open().signum() > 0)
                .toList();
    }

    /** The account's payer on the payment's day, or else the account itself. */
    String debtor(String account, Payment payment) {
        return row(account, payment).map(row -> row.arranged().payer()).orElse(account);
    }

    boolean hasHadPayer(String account, String payer) {
        return rows(account).stream()
                .anyMatch(row -> payer.equals(row.arranged().payer()));
    }

    Optional<String> rememberedFor(Payment payment) {
        return Optional.ofNullable(remembered.get(KnownPayers.key(payment)));
    }

    /** Whether the title says nothing new, and the account has not ended with all paid. */
    boolean isAsUsual(String account, Payment payment) {
        List<String> titles = earlier.getOrDefault(KnownPayers.key(payment), List.of()).stream()
                .filter(booked -> booked.state() == PaymentState.MATCHED)
                .map(booked -> booked.payment().title())
                .toList();
        return row(account, payment)
                .filter(row -> row.contract().end() == null
                        || !row.contract().end().isBefore(payment.date())
                        || owed(account, payment).signum() > 0)
                .filter(row -> new UsualTitles(row, titles).allow(payment.title()))
                .filter(row -> !hasStoppedNaming(row.buyer().premises(), payment, titles))
                .isPresent();
    }

    /** Somebody who has always said whom they pay for, and now does not, may be paying their own bill. */
    private static boolean hasStoppedNaming(Address customer, Payment payment, List<String> titles) {
        return !Names.areAlike(Names.wordsOf(payment), customer)
                && !titles.isEmpty()
                && titles.stream().allMatch(title -> Names.areAlike(Names.words(title), customer));
    }
}
