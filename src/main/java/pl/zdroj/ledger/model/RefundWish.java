package pl.zdroj.ledger.model;

import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.StoredAs;

/**
 * How a customer wants an overpayment back.
 *
 * @param to for a transfer; none for the bank account that is already known
 */
@StoredAs("atDesk to")
public record RefundWish(boolean atDesk, @Nullable BankAccount to) {
    public static final RefundWish UNSAID = new RefundWish(false, null);

    public RefundWish or(@Nullable RefundWish other) {
        return equals(UNSAID) && other != null ? other : this;
    }
}
