package pl.zdroj.rating.plan;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.platform.values.Address;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.account.Contact;
import pl.zdroj.rating.bill.AccountData;

/**
 * Where an account's documents go on their day of issue, which may be long after the days that they bill.
 *
 * @param rows its own and its payers', by account
 */
public record Addressees(Map<String, List<Account>> rows, LocalDate today) {

    static Addressees of(AccountData data, LocalDate today) {
        Map<String, List<Account>> rows = new HashMap<>(data.ties().payers());
        rows.put(data.id(), data.rows());
        return new Addressees(rows, today);
    }

    /**
     * As the customer wishes today, unless the account has passed to somebody else.
     *
     * @param buyer as the document names them
     * @param billed their row on the bill's last day
     */
    public Contact contactOf(Buyer buyer, Account billed) {
        return Optional.ofNullable(rows.get(billed.id()))
                .filter(own -> !own.isEmpty())
                .flatMap(own -> new AccountRows(own).latestOf(buyer, today))
                .map(row -> contactOf(row, buyer.premises()))
                .orElse(billed.customer().contact());
    }

    private static Contact contactOf(Account row, Address printed) {
        Contact contact = row.customer().contact();
        Address now = row.buyer().premises();
        return contact.mailing() != null || now.equals(printed)
                ? contact
                : new Contact(contact.delivery(), contact.email(), now);
    }
}
