package pl.zdroj.receivables.payments;

import java.util.List;
import java.util.Optional;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.matching.Titles;

/**
 * A payment from a file, and what has become of it.
 *
 * @param account empty while it is nobody's; of several, the first
 * @param entry the one that put it where it is
 */
public record BookedPayment(
        String id, Payment payment, PaymentState state, String account, long entry, Text message, Allotment allotment) {
    /** What no share has taken. */
    public Money left() {
        return payment.amount().minus(Money.sum(allotment.shares(), Allotment.Share::amount));
    }

    /** The customers that have any of it. */
    public List<String> accounts() {
        return isShared() || account.isEmpty() ? allotment.accounts() : List.of(account);
    }

    public Money shareOf(String customer) {
        return isShared()
                ? Money.sum(allotment.shares(), share -> share.account().equals(customer) ? share.amount() : Money.ZERO)
                : payment.amount();
    }

    public boolean isShared() {
        return !allotment.shares().isEmpty();
    }

    /** Earlier releases kept one on the suspense account, and only its message says why. */
    public boolean isSuspectedRepeat() {
        return state == PaymentState.SUSPECTED
                || (state == PaymentState.DOUBTFUL && message.english().contains(" of the same day and amount"));
    }

    /** Whether it waits as what is probably the bank's own transfer of a split payment's VAT. */
    boolean isSuspectedVat() {
        return state == PaymentState.DOUBTFUL
                && !isShared()
                && Titles.splitVat(payment.title()).equals(Optional.of(left()));
    }

    /** The payment that it repeats, or is suspected to. */
    public Optional<String> original() {
        return Optional.of(allotment.pair()).filter(pair -> state.isCountedElsewhere() && !pair.isEmpty());
    }

    /** A person gives a reason, and a run none. */
    boolean isPlacedByHand() {
        return state == PaymentState.MATCHED && !message.english().isEmpty();
    }

    BookedPayment by(long other) {
        return new BookedPayment(id, payment, state, account, other, message, allotment);
    }

    BookedPayment moved(PaymentState next, String to, long by, Text why) {
        return new BookedPayment(id, payment, next, to, by, why, Allotment.NONE);
    }

    BookedPayment allotted(Allotment how) {
        return new BookedPayment(id, payment, state, account, entry, message, how);
    }
}
