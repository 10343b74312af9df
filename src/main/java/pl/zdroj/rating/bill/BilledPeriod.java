package pl.zdroj.rating.bill;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.account.Buyer;

/**
 * A closed period as it stands after all its corrections.
 *
 * @param invoice none if the period has had nothing to charge
 */
public record BilledPeriod(Bill bill, State state, @Nullable Invoice invoice) {
    public enum State {
        BILLED,
        /** Its invoice was corrected to zero by hand. The period stays closed. */
        CANCELLED,
        /** It turned out to lie after the account's end, and is no longer a period of the account. */
        WITHDRAWN
    }

    /** @param buyer as corrected since
     * @param ksef whether it goes through KSeF, as its corrections then must */
    @StoredAs("number issued buyer ksef")
    public record Invoice(String number, LocalDate issued, Buyer buyer, boolean ksef) {}

    public List<Line> charges() {
        return state == State.BILLED ? bill.chargedLines() : List.of();
    }

    public Totals totals() {
        return Totals.of(charges());
    }

    public BilledPeriod invoicedAs(Invoice newInvoice) {
        return new BilledPeriod(bill, state, newInvoice);
    }

    public BilledPeriod in(State newState) {
        return new BilledPeriod(bill, newState, invoice);
    }
}
