package pl.zdroj.money;

import java.time.LocalDate;
import java.util.List;
import pl.zdroj.values.Keyword;
import pl.zdroj.values.Money;
import pl.zdroj.values.internal.SpreadsheetIds;

/**
 * Money that came in, as its file tells it.
 *
 * @param account the customer's id, if the file gives one
 * @param credited the bank account numbers and payers' ids that it carries, among which an individual account may be
 */
public record Payment(
        Source source,
        LocalDate date,
        Money amount,
        String account,
        String payer,
        String title,
        List<String> credited) {
    public enum Source implements Keyword {
        TABLE,
        MT940,
        CAMT
    }

    /** Whether the books would show no difference. */
    public boolean isSameAs(Payment other) {
        return date.equals(other.date)
                && amount.equals(other.amount)
                && SpreadsheetIds.unformatted(account).equals(SpreadsheetIds.unformatted(other.account));
    }
}
