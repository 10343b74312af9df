package pl.zdroj.receivables.payments;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.receivables.matching.Matching;
import pl.zdroj.receivables.matching.Names;
import pl.zdroj.receivables.matching.Titles;
import pl.zdroj.receivables.refunds.Refund;
import pl.zdroj.receivables.refunds.Refunds;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;

/** Tells what a debit on the bank's statement is. Most are wages, fees and suppliers' bills, which are not for these books. */
public record Debits(Journal journal, Payments payments, Refunds refunds, InputRows inputRows) {
    private static final Pattern GOES_BACK = Pattern.compile("zwrot|storn|return|reklamac|anul|odwol|wycof|nadplat");
    private static final int DAYS_BACK = 120;

    sealed interface Meaning {
        default boolean isPaired() {
            return this instanceof PaysOut || this instanceof Returns;
        }
    }

    record PaysOut(Refund refund) implements Meaning {}

    record Returns(BookedPayment original) implements Meaning {}

    record Unclear() implements Meaning {}

    record Unrelated() implements Meaning {}

    Meaning of(Payment debit, Matching.Match match) {
        List<String> named = match instanceof Matching.Unknown ? List.of() : match.suspects();
        List<Refund> alike = refunds.awaitingDebit(debit.amount().negated());
        List<String> refunded = Stream.concat(
                        named.stream(),
                        alike.stream().filter(refund -> goesTo(debit, refund)).map(Refund::account))
                .distinct()
                .toList();
        Optional<Refund> refund = refunded.size() == 1 ? refundTo(refunded.get(0), debit) : Optional.empty();
        if (refund.isPresent()) {
            return new PaysOut(refund.get());
        }
        boolean saysSo = GOES_BACK.matcher(Vocabulary.fold(debit.title())).find();
        if (!saysSo && Titles.splitVat(debit.title()).isPresent()) {
            // The bank's own transfer to the VAT account, or a supplier's bill.
            return new Unrelated();
        }
        List<BookedPayment> related = ofTheSameAmount(debit).stream()
                .filter(original -> isSameParty(debit, original.payment())
                        || original.accounts().stream().anyMatch(named::contains))
                .toList();
        if (saysSo && alike.isEmpty() && areOneCustomers(related)) {
            return new Returns(likeliest(related, debit));
        }
        return saysSo || !named.isEmpty() || !alike.isEmpty() || !related.isEmpty() ? new Unclear() : new Unrelated();
    }

    private static boolean areOneCustomers(List<BookedPayment> related) {
        return related.stream().allMatch(Debits::isOnOneAccount)
                && related.stream().map(BookedPayment::account).distinct().count() == 1;
    }

    /** The account's oldest refund of this amount that no debit has paid out. */
    Optional<Refund> refundTo(String account, Payment debit) {
        return Entry.standing(journal.of(account)).stream()
                .filter(posted -> posted.entry().kind() == Entry.EntryType.REFUND
                        && posted.entry().on(LedgerRole.BANK).equals(debit.amount()))
                .map(refunds::ofEntry)
                .filter(refund -> refund.state() == Refund.State.BOOKED)
                .findFirst();
    }

    /** The account's payment that this much would send back. */
    Optional<BookedPayment> paymentOf(String account, Payment debit) {
        List<BookedPayment> own = payments.ofAccount(account).stream()
                .filter(original -> isOnOneAccount(original)
                        && original.payment().amount().equals(debit.amount().negated())
                        && !original.payment().date().isAfter(debit.date()))
                .toList();
        return own.isEmpty() ? Optional.empty() : Optional.of(likeliest(own, debit));
    }

    private List<BookedPayment> ofTheSameAmount(Payment debit) {
        return payments
                .ofAmount(debit.amount().negated(), new DayRange(debit.date().minusDays(DAYS_BACK), debit.date()))
                .stream()
                .filter(original -> original.state() == PaymentState.MATCHED
                        || original.state().isOnSuspenseAccount())
                .toList();
    }

    private static boolean isOnOneAccount(BookedPayment original) {
        return original.state() == PaymentState.MATCHED && !original.isShared();
    }

    /** One whose title the debit quotes, or else the latest. */
    private static BookedPayment likeliest(List<BookedPayment> originals, Payment debit) {
        return Collections.max(
                originals,
                Comparator.comparing((BookedPayment original) -> Vocabulary.fold(debit.title())
                                .contains(Vocabulary.fold(original.payment().title())))
                        .thenComparing(original -> original.payment().date())
                        .thenComparing(BookedPayment::entry));
    }

    private static boolean isSameParty(Payment debit, Payment original) {
        return (debit.payersAccount() != null && original.payersAccount() != null)
                ? debit.payersAccount().equals(original.payersAccount())
                : Names.areAlike(Names.wordsOf(debit), new Address(original.payer(), "", "", ""));
    }

    private boolean goesTo(Payment debit, Refund refund) {
        return (refund.bankAccount() != null && refund.bankAccount().digits().equals(debit.payersAccount()))
                || inputRows.values(InputTable.ACCOUNTS, List.of(refund.account())).values().stream()
                        .flatMap(List::stream)
                        .anyMatch(row ->
                                Names.areAlike(Names.wordsOf(debit), row.buyer().address()));
    }
}
