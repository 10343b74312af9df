package pl.zdroj.invoicing.documents;

import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;

/**
 * What a document asks the customer to transfer, and where.
 *
 * @param previousBalance what the account owed before it, negative for a credit; none if the document does not say
 * @param amount negative if the document itself is in the customer's favour
 * @param reserved an overpayment that waits to be refunded, and so is not in the previous balance
 */
@StoredAs("account previousBalance overpaymentUsed amount reserved")
public record Payable(
        BankAccount account,
        @Nullable Money previousBalance,
        Money overpaymentUsed,
        Money amount,
        @Nullable Money reserved) {
    public static Payable alone(BankAccount account, Money gross) {
        return new Payable(account, null, Money.ZERO, gross, null);
    }

    public static Payable after(Money previousBalance, Money reserved, BankAccount account, Money gross) {
        Money used = previousBalance.negated().notBelowZero().min(gross);
        return new Payable(
                account,
                previousBalance,
                used,
                gross.plus(previousBalance).notBelowZero(),
                reserved.signum() > 0 ? reserved : null);
    }

    public Money arrears() {
        return previousBalance == null ? Money.ZERO : previousBalance.notBelowZero();
    }

    /** What is left of an overpayment for later bills. */
    public Money creditLeft() {
        return previousBalance == null
                ? Money.ZERO
                : previousBalance.negated().notBelowZero().minus(overpaymentUsed);
    }
}
