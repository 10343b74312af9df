package pl.zdroj.receivables.payments;

import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;

/** Where a payment that has been booked stands. */
public enum PaymentState implements Labelled {
    MATCHED,
    /** In suspense; every run tries to match it again. */
    UNMATCHED,
    /** In suspense until a person decides. */
    DOUBTFUL,
    /** No customer's: a person moved it to a ledger account, or took it out of the books as a duplicate. */
    REMOVED,
    /** Taken out by its file, which may bring it back. */
    WITHDRAWN,
    /** Sent back, so that its debt is open again. */
    RETURNED,
    /** The debit that sent one back. */
    RETURN,
    /** The debit that paid a refund out. */
    REFUND,
    /** A debit that concerns no customer, and is in no entry. */
    UNRELATED,
    /** It may be another payment over again, so it waits among those in suspense with nothing in the books. */
    SUSPECTED,
    /** It is another payment over again, and has nothing in the books. */
    REPEAT,
    /** No row of a file, but the sum of a batch or of a day, kept so that an entry for that sum is known. */
    TOTAL;

    public boolean isSuspense() {
        return isOnSuspenseAccount() || this == SUSPECTED;
    }

    public boolean isOnSuspenseAccount() {
        return this == UNMATCHED || this == DOUBTFUL;
    }

    /** Whether its money is counted under other rows, if at all. Any entries that it has cancel out. */
    public boolean isCountedElsewhere() {
        return this == SUSPECTED || this == REPEAT || this == TOTAL;
    }

    @Override
    public Text label() {
        return Text.of("payment_state." + code());
    }
}
