package pl.zdroj.invoicing.documents;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.Line;

/**
 * One bill's share of a document.
 *
 * @param change for a correction, the bill before and after; for an invoice, the bill alone
 * @param lines as the document has them: a correction's are the differences
 */
public record Part(Change change, List<Line> lines) {
    public Bill bill() {
        return change.after().bill();
    }

    public String account() {
        return bill().account().id();
    }

    public String supplyAddress() {
        return requireNonNullElse(
                bill().account().supply().address(),
                bill().account().buyer().premises().line());
    }
}
