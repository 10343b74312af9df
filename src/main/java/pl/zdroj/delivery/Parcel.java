package pl.zdroj.delivery;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pl.zdroj.document.InvoicePdf;
import pl.zdroj.document.LetterPdf;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.invoicing.FileLayout;
import pl.zdroj.invoicing.Issued;
import pl.zdroj.invoicing.Issuer;
import pl.zdroj.invoicing.Seller;
import pl.zdroj.outbox.Envelope;
import pl.zdroj.outbox.Item;
import pl.zdroj.receivables.Letter;
import pl.zdroj.receivables.Letters;
import pl.zdroj.store.Sql;

/** What goes out. Its pages are drawn from the database, so it is right whatever has happened to the files. */
public record Parcel(Envelope envelope, Seller seller, Supplier<byte[]> pdf) {
    public static Map<String, Parcel> of(Sql sql, List<String> numbers) {
        Documents documents = new Documents(sql);
        Map<String, Parcel> parcels = new HashMap<>();
        for (Issued issued : documents.whole(documents.byNumbers(numbers))) {
            parcels.put(
                    issued.document().number().text(),
                    new Parcel(
                            Envelope.of(issued.document()), issued.issuer().seller(), () -> InvoicePdf.render(issued)));
        }
        Map<Long, Issuer> issuers = new HashMap<>();
        for (Letter letter : new Letters(sql).byNumbers(numbers)) {
            Issuer issuer = issuers.computeIfAbsent(letter.run(), documents::issuer);
            parcels.put(
                    letter.number().text(),
                    new Parcel(Envelope.of(letter), issuer.seller(), () -> LetterPdf.render(letter, issuer)));
        }
        return parcels;
    }

    static Map<String, Parcel> behind(Sql sql, List<Item> items) {
        return of(sql, items.stream().map(Item::number).toList());
    }

    public String fileName() {
        return FileLayout.safe(envelope.number()) + ".pdf";
    }
}
