package pl.zdroj.app.portal;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.rating.account.Account;
import pl.zdroj.register.edits.ManualEdits;
import pl.zdroj.register.edits.RegisterRows;
import pl.zdroj.reports.customer.OwnData;
import pl.zdroj.tariffs.model.Delivery;

/** A customer's consent to e-invoices, or its withdrawal. */
public record DeliveryChoice(RegisterRows registerRows, ManualEdits manualEdits, AuditLog auditLog) {
    /** @param email none to go back to paper */
    void record(OwnData own, @Nullable String email, ChangeAuthor by) {
        // Some tariffs have a lower fee for e-invoices, and a dated row that is changed would reprice the past.
        String from = own.row.validFrom() == null ? "" : own.today.toString();
        manualEdits.apply(registerRows.accountEdits(own.row.id(), from, cellsOfChoice(own.row, email)), by);
        auditLog.add(by, email == null ? "consent withdrawn" : "consent given", own.row.id());
    }

    /** A tariff may have no group for the new choice, and the customer then keeps the one that they had. */
    private static Map<String, String> cellsOfChoice(Account row, @Nullable String email) {
        Delivery chosen = email == null ? Delivery.PAPER : Delivery.EMAIL;
        Map<String, String> cells = new HashMap<>(Map.of("delivery", chosen.code()));
        if (email != null) {
            cells.put("email", email);
        }
        if (chosen != row.customer().contact().delivery()) {
            cells.put("fallback_delivery", row.customer().contact().delivery().code());
        }
        return cells;
    }
}
