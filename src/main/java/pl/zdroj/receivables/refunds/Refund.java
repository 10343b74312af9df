package pl.zdroj.receivables.refunds;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;

/**
 * An overpayment that goes back to the customer.
 *
 * @param askedOn when the customer asked for it, if they did
 * @param bankAccount where to send it; none for a request that is to be paid at the desk
 * @param entry 0 until it is booked
 * @param batch the file of transfers that it is in, or 0
 * @param reservedAfter the journal's last entry when the request was accepted
 */
@StoredAs("account serial state amount asked bankAccount entry batch reservedAfter")
public record Refund(
        String account,
        int serial,
        State state,
        Money amount,
        @Nullable LocalDate askedOn,
        @Nullable BankAccount bankAccount,
        long entry,
        long batch,
        @Nullable Long reservedAfter) {
    /** The tariff regulation's time for paying an overpayment back. */
    private static final int DAYS_TO_PAY = 14;

    public enum State implements Labelled {
        ASKED,
        BOOKED,
        /** Its debit has been seen on a statement. */
        PAID,
        CANCELLED;

        @Override
        public Text label() {
            return Text.of("refund_state." + code());
        }
    }

    public @Nullable String spacedBankAccount() {
        return bankAccount == null ? null : bankAccount.spaced();
    }

    public @Nullable LocalDate deadline() {
        return askedOn == null ? null : askedOn.plusDays(DAYS_TO_PAY);
    }

    public Refund in(State next) {
        return new Refund(account, serial, next, amount, askedOn, bankAccount, entry, batch, reservedAfter);
    }

    /** What is left of the same request, with its first deadline. */
    public Refund waitingFor(Money open, int asSerial) {
        return new Refund(account, asSerial, State.ASKED, open, askedOn, bankAccount, 0, 0, reservedAfter);
    }
}
