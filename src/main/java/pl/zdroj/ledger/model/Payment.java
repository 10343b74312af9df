package pl.zdroj.ledger.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.SpreadsheetIds;
import pl.zdroj.platform.values.StoredAs;

/**
 * Money that came in, as its file tells it.
 *
 * @param account the customer's id, if the file gives one
 * @param credited the bank account numbers and payers' ids that it carries, among which an individual account may be
 * @param payersAccount the other side's bank account, if the file gives it
 * @param outgoing set for a debit, or its reversal, which may have nothing to do with any customer
 * @param listing none for a row of the office's own table, and for one that release 0.2.0 or earlier stored
 */
@StoredAs("source date amount account payer title credited payersAccount outgoing listing")
public record Payment(
        Source source,
        LocalDate date,
        Money amount,
        String account,
        String payer,
        String title,
        List<String> credited,
        @Nullable String payersAccount,
        @Nullable Boolean outgoing,
        @Nullable BankListing listing) {
    public Payment listedAs(BankListing how) {
        return new Payment(source, date, amount, account, payer, title, credited, payersAccount, outgoing, how);
    }

    /** No two rows of one list are the same money. The office's tables are one list, since their ids tell their rows apart. */
    public String list() {
        return listing == null ? source.name() : listing.sheet().key();
    }

    /** Each sum that it is part of, as one entry would show it, by the sum's id. */
    public Map<String, Payment> totals() {
        Map<String, Payment> totals = new TreeMap<>();
        if (listing != null) {
            for (BankListing.Total total : listing.totals()) {
                totals.put(
                        total.id(),
                        new Payment(
                                source,
                                date,
                                total.amount(),
                                "",
                                "",
                                "",
                                List.of(),
                                null,
                                outgoing,
                                listing.of(total)));
            }
        }
        return totals;
    }

    public boolean isDebit() {
        return Boolean.TRUE.equals(outgoing);
    }

    public enum Source implements Keyword {
        TABLE,
        MT940,
        CAMT,
        ELIXIR,
        /** A bank's own table. */
        CSV
    }

    /** Whether the books would show no difference. */
    public boolean isSameAs(Payment other) {
        return date.equals(other.date)
                && amount.equals(other.amount)
                && SpreadsheetIds.unformatted(account).equals(SpreadsheetIds.unformatted(other.account));
    }
}
