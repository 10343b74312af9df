package pl.zdroj.reports.customer;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.tariffs.model.Delivery;

/**
 * A document or a letter as a list shows it.
 *
 * @param period none for a letter
 * @param previous the account's bill before it, or for a correction its invoice as that stood
 * @param buyer all that it says of the buyer
 */
public record IssuedLine(
        String number,
        DocumentType type,
        LocalDate issued,
        String account,
        Buyer buyer,
        @Nullable DayRange period,
        String corrects,
        Money amount,
        @Nullable Money previous,
        Delivery channel) {

    static IssuedLine of(Document document) {
        Document.Details details = document.details();
        return new IssuedLine(
                document.number().text(),
                document.type(),
                document.issued(),
                document.account(),
                details.buyer(),
                details.period(),
                document.correctedNumber(),
                document.gross(),
                details.before() == null
                        ? details.previousGross()
                        : details.before().gross(),
                document.delivery());
    }

    static IssuedLine of(Letter letter) {
        return new IssuedLine(
                letter.number().text(),
                letter.type(),
                letter.issued(),
                letter.account(),
                letter.buyer(),
                null,
                "",
                letter.amount(),
                null,
                letter.contact().delivery());
    }

    public String name() {
        return buyer.address().name();
    }

    IssuedLine withAmount(Money other) {
        return new IssuedLine(number, type, issued, account, buyer, period, corrects, other, previous, channel);
    }

    /** Somebody else may take its number before it is issued, and that changes nothing about it. */
    public IssuedLine unnumbered() {
        return new IssuedLine("", type, issued, account, buyer, period, corrects, amount, previous, channel);
    }
}
