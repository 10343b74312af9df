package pl.zdroj.receivables.refunds;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.receivables.matching.IndividualAccounts;
import pl.zdroj.receivables.matching.Names;
import pl.zdroj.receivables.payments.BookedPayment;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.CurrentAccounts;

/** Which bank account a refund goes to. */
public record RefundTargets(
        Refunds refunds,
        Payments payments,
        AccountStates accountStates,
        CurrentAccounts currentAccounts,
        IndividualAccounts individualAccounts,
        Supplier<DocumentSettings> settings) {
    BankAccount of(String account, @Nullable BankAccount given) {
        BankAccount target = Optional.ofNullable(given)
                .or(() -> usual(account))
                .orElseThrow(() -> Refusal.of("refund.needs_account", account));
        if (isOwn(target)) {
            throw Refusal.of("refund.own_account", target.spaced());
        }
        return target;
    }

    /** The number on an invoice is the one that people have at hand, and money sent there would come straight back. */
    boolean isOwn(BankAccount number) {
        return number.equals(settings.get().seller().bankAccount())
                || !individualAccounts.owners(List.of(number.digits())).isEmpty();
    }

    Optional<BankAccount> usual(String account) {
        accountStates.require(account);
        return refunds.openRequest(account).map(Refund::bankAccount).or(() -> lastPaidFrom(account));
    }

    /** Not one of a post office or a shop, which sends others' money too, nor one that has sent a refund back. */
    private Optional<BankAccount> lastPaidFrom(String account) {
        Address customer = requireNonNull(currentAccounts.rows(List.of(account)).get(account))
                .buyer()
                .address();
        List<Payment> own =
                payments.ofAccount(account).stream().map(BookedPayment::payment).toList();
        List<String> closed = own.stream()
                .filter(payment -> refunds.cameBack(account, payment))
                .flatMap(payment -> Stream.ofNullable(payment.payersAccount()))
                .toList();
        return own.stream()
                .filter(payment -> payment.payersAccount() != null
                        && !closed.contains(payment.payersAccount())
                        && payment.amount().signum() > 0
                        && Names.areAlike(Names.words(payment.payer()), customer))
                .max(Comparator.comparing(Payment::date))
                .map(payment -> new BankAccount(requireNonNull(payment.payersAccount())));
    }
}
