package pl.zdroj.receivables.cash;

import java.time.LocalDate;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.documents.Series;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.account.Buyer;

/**
 * A receipt (KP) or a payout (KW) of the cash desk.
 *
 * @param amount positive for money taken
 * @param account empty for cash that goes to or comes from the bank
 * @param cancels the number of the one that it undoes
 * @param cashAfter what the till then holds
 * @param issuer the hash of the settings that it is drawn with
 */
@StoredAs("id number issued method amount account party title cashier entry cancels cashAfter issuer collected")
public record Voucher(
        long id,
        Series.Taken number,
        LocalDate issued,
        Method method,
        Money amount,
        String account,
        Buyer party,
        String title,
        String cashier,
        long entry,
        @Nullable String cancels,
        Money cashAfter,
        String issuer,
        @Nullable Collected collected) {
    /**
     * What a collector's list says of a payment.
     *
     * @param list the same for all rows of a list
     * @param paid the day on which the collector was paid
     * @param receipt the number of the collector's own receipt
     */
    @StoredAs("list paid receipt")
    public record Collected(
            String list, @Nullable LocalDate paid, @Nullable String receipt) {}

    public enum Method implements Labelled {
        CASH(LedgerRole.CASH),
        CARD(LedgerRole.CARDS);

        public final LedgerRole role;

        Method(LedgerRole role) {
            this.role = role;
        }

        @Override
        public Text label() {
            return Text.of("method." + code());
        }
    }

    DocumentType type() {
        return typeFor(amount);
    }

    static DocumentType typeFor(Money amount) {
        return amount.signum() > 0 ? DocumentType.CASH_RECEIPT : DocumentType.CASH_PAYOUT;
    }

    /** The day on which the customer paid, from which interest stops. */
    public LocalDate paid() {
        return collected == null || collected.paid() == null ? issued : collected.paid();
    }

    public @Nullable String receipt() {
        return collected == null ? null : collected.receipt();
    }

    /** The form in which two receipts' numbers are compared. A spreadsheet drops leading zeros. */
    static String receiptKey(String receipt) {
        return StringUtils.deleteWhitespace(receipt).toUpperCase(Locale.ROOT).replaceAll("(?<![0-9])0+(?=[0-9])", "");
    }

    /** What it adds to the till. */
    Money cash() {
        return method == Method.CASH ? amount : Money.ZERO;
    }
}
