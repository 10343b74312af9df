package pl.zdroj.receivables.refunds;

import pl.zdroj.platform.values.BankAccount;

/** How a refund reaches the customer. */
public sealed interface Payout {
    record AtDesk() implements Payout {}

    /** @param batch the number of the file for the bank */
    record InFile(long batch, BankAccount to) implements Payout {}

    /** A transfer that somebody has ordered at the bank by hand. */
    record AlreadySent() implements Payout {}
}
