package pl.zdroj.invoicing.documents;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.Totals;
import pl.zdroj.register.store.AccountLinks;

/** The documents that concern an account. */
public record AccountDocuments(Documents documents, ContentTables contentTables, AccountLinks accountLinks) {
    /** Its own, and its payers' that have a bill of its own, oldest first. */
    public List<Document> of(String account) {
        List<Document> payers = documents.ofAccounts(accountLinks.payersOf(List.of(account)).stream()
                .map(AccountLinks.Link::named)
                .toList());
        Stream<Document> paid = payers.stream().filter(document -> contentTables.hasPartFor(document, account));
        return Stream.concat(documents.ofAccounts(List.of(account)).stream(), paid)
                .sorted(Comparator.comparingLong(Document::id))
                .toList();
    }

    /** What the account's own lines come to, with VAT, on each of the documents that is a payer's. By number. */
    public Map<String, Money> sharesOf(String account, List<Document> issued) {
        List<Document> payers = issued.stream()
                .filter(document -> !document.account().equals(account))
                .toList();
        Iterator<Content> contents = contentTables.of(payers).iterator();
        Map<String, Money> shares = new HashMap<>();
        for (Document document : payers) {
            List<Line> own = contents.next().rows().stream()
                    .filter(row -> row.account().equals(account))
                    .map(Content.Row::line)
                    .toList();
            shares.put(document.number().text(), Totals.of(own).gross());
        }
        return shares;
    }
}
