package pl.zdroj.invoicing.documents;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Buyer;

/**
 * Tells what is an account's present customer's from what is in another person's name.
 *
 * @param documents the account's, oldest first
 */
public record PresentCustomer(AccountRows rows, LocalDate today, List<Document> documents) {

    public Account row() {
        return rows.on(today);
    }

    public boolean is(Buyer buyer) {
        return row().details().erased() || rows.areOneCustomer(buyer, row().buyer());
    }

    /** It was issued to them, or has been corrected to their name. */
    public boolean owns(Document document) {
        String invoice = document.isCorrection()
                ? document.correctedNumber()
                : document.number().text();
        return is(document.details().buyer())
                || documents.stream()
                        .anyMatch(later -> later.id() > document.id()
                                && later.correctedNumber().equals(invoice)
                                && is(later.details().buyer()));
    }

    public Stream<Document> othersDocuments() {
        return documents.stream().filter(document -> !owns(document));
    }

    public Stream<Account> othersRows() {
        return rows.between(row().contract().start(), today).stream().filter(row -> !is(row.buyer()));
    }

    /** The last other person who has had the account. */
    public Optional<Buyer> predecessor() {
        return Stream.concat(
                        othersRows().map(Account::buyer),
                        othersDocuments().map(document -> document.details().buyer()))
                .reduce((earlier, later) -> later);
    }

    /**
     * The other person whose debts the account's may be: it has not been billed in the present name yet, or their documents are unpaid.
     *
     * @param unpaid the numbers of its open documents
     */
    public Optional<Buyer> otherDebtor(List<String> unpaid) {
        return predecessor()
                .filter(other -> documents.stream().noneMatch(this::owns)
                        || othersDocuments()
                                .anyMatch(document ->
                                        unpaid.contains(document.number().text())));
    }
}
