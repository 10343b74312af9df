package pl.zdroj.receivables.dunning;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.SpreadsheetIds;
import pl.zdroj.rating.account.Account;
import pl.zdroj.receivables.matching.Matching;
import pl.zdroj.receivables.matching.Names;
import pl.zdroj.receivables.matching.PaymentMatcher;
import pl.zdroj.receivables.payments.BookedPayment;
import pl.zdroj.receivables.payments.Payments;

/** Whose the payments in suspense may be, so that nobody is dunned for what they have probably paid. */
public final class SuspenseHints {
    /** By the bare form of the account's id, since a payment may have lost its zeros. */
    private final Map<String, String> byAccount = new HashMap<>();

    private final Map<Money, Hint> latestByAmount = new HashMap<>();
    private final Map<String, List<Hint>> byPayersWord = new HashMap<>();

    private record Hint(String payment, LocalDate date, Set<String> payer) {}

    public SuspenseHints(Payments payments, PaymentMatcher matcher, @Nullable String accountPrefix) {
        for (List<BookedPayment> page : payments.suspensePages()) {
            Matching matching =
                    matcher.match(page.stream().map(BookedPayment::payment).toList(), accountPrefix);
            page.stream()
                    .filter(booked -> booked.payment().amount().signum() > 0)
                    .forEach(booked -> add(booked, matching.of(booked.payment())));
        }
    }

    private void add(BookedPayment booked, Matching.Match match) {
        Payment payment = booked.payment();
        List<String> likely = match.suspects();
        likely.forEach(account -> byAccount.put(SpreadsheetIds.bare(account), booked.id()));
        if (match instanceof Matching.Unknown) {
            Hint hint = new Hint(booked.id(), payment.date(), Names.wordsOf(payment));
            hint.payer()
                    .forEach(word -> byPayersWord
                            .computeIfAbsent(word, absent -> new ArrayList<>())
                            .add(hint));
            if (likely.size() < 2) {
                latestByAmount.merge(payment.amount(), hint, BinaryOperator.maxBy(Comparator.comparing(Hint::date)));
            }
        }
    }

    /** The id of a payment that names the account, comes from its customer, or is just what it owes. */
    public Optional<String> paymentOf(Account account, List<Debt> debts) {
        Address customer = account.buyer().premises();
        Stream<Hint> byPayer = Names.words(customer.name()).stream()
                .flatMap(word -> byPayersWord.getOrDefault(word, List.of()).stream())
                .filter(hint -> Names.areAlike(hint.payer(), customer));
        List<Debt> open =
                debts.stream().filter(debt -> debt.open().signum() > 0).toList();
        Stream<Hint> byAmount = open.stream()
                .flatMap(debt -> Stream.of(debt.open(), Money.sum(open, Debt::open))
                        .flatMap(amount -> Stream.ofNullable(latestByAmount.get(amount)))
                        .filter(hint -> !hint.date().isBefore(debt.entry().effective())));
        return Optional.ofNullable(byAccount.get(SpreadsheetIds.bare(account.id())))
                .or(() -> Stream.concat(byPayer, byAmount).map(Hint::payment).min(Comparator.naturalOrder()));
    }
}
