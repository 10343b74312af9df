package pl.zdroj.ledger.model;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;

/**
 * Where a bank has listed a payment: what tells it from a like one on another list.
 *
 * @param references the bank's own, for this payment
 * @param booked the day on which the bank booked it, if that is not its date
 * @param day a digest of all that the list has for its date
 * @param neighbours digests of the nearest unlike payments on the list
 * @param alone whether the list has no other of its date and amount
 * @param totals the sums that it is part of, each of which another list may show as one entry
 */
@StoredAs("sheet references booked balances day neighbours alone totals")
public record BankListing(
        Sheet sheet,
        List<String> references,
        @Nullable LocalDate booked,
        @Nullable Balances balances,
        String day,
        List<String> neighbours,
        boolean alone,
        List<Total> totals) {
    /**
     * A list: one statement, report or table of a bank's.
     *
     * @param key a digest of all of it
     * @param kind which of its format's documents it is, if the format has several
     * @param name the bank's number for it, if any
     * @param account the last digits of the utility's bank account, if it gives one
     */
    @StoredAs("key kind name account")
    public record Sheet(String key, String kind, String name, String account) {}

    /** The statement's own two, those around the payment's date, and the one just after the payment. */
    @StoredAs("opening closing beforeDay afterDay running")
    public record Balances(Money opening, Money closing, Money beforeDay, Money afterDay, Money running) {
        /** Whether two statements were at one balance at a like point, as they are if they cover the same time. */
        public boolean coincideWith(Balances other) {
            return opening.equals(other.opening)
                    || closing.equals(other.closing)
                    || beforeDay.equals(other.beforeDay)
                    || afterDay.equals(other.afterDay)
                    || running.equals(other.running);
        }
    }

    /** @param batch the bank's reference for a batch, which may be empty; none for a mere day's sum */
    @StoredAs("id amount batch")
    public record Total(String id, Money amount, @Nullable String batch) {}

    /** The listing of one of its totals, which is part of nothing but itself. */
    BankListing of(Total total) {
        List<String> own = total.batch() == null || total.batch().isEmpty() ? List.of() : List.of(total.batch());
        return new BankListing(sheet, own, booked, balances, day, List.of(), false, List.of(total));
    }
}
