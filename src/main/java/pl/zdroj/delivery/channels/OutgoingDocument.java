package pl.zdroj.delivery.channels;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.delivery.files.IssuedPdf;
import pl.zdroj.delivery.files.LetterFiles;
import pl.zdroj.delivery.outbox.Envelope;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.FileLayout;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.Seller;
import pl.zdroj.invoicing.documents.SplitPayment;
import pl.zdroj.invoicing.pdf.TransferTitle;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.receivables.dunning.Letters;

/** What goes out: a document or a letter, with its pages. */
public record OutgoingDocument(
        Envelope envelope, Seller seller, TransferTitle title, boolean splitPayment, Supplier<byte[]> pdf) {
    /** With the pages as they were issued, whatever has happened to the files; failing that, as a marked duplicate. */
    public static Map<String, OutgoingDocument> asIssued(Sql sql, List<String> numbers, Path output, LocalDate today) {
        Documents register = new Documents(sql);
        Map<Long, Seller> sellers = new HashMap<>();
        Function<Long, Seller> seller =
                run -> sellers.computeIfAbsent(run, id -> register.issuer(id).seller());
        List<Document> documents = register.byNumbers(numbers);
        List<Letter> letters = new Letters(sql).byNumbers(numbers);
        Iterator<IssuedPdf> pdfs = ListUtils.union(
                        IssuedPdf.ofDocuments(sql, output, documents), IssuedPdf.ofLetters(sql, output, letters))
                .iterator();
        Map<String, OutgoingDocument> parcels = new HashMap<>();
        Map<String, KsefStamp> stamps = register.stamps(documents);
        Set<String> split = SplitPayment.among(register, documents);
        for (Document document : documents) {
            IssuedPdf pdf = pdfs.next();
            TransferTitle title =
                    TransferTitle.of(pdf.number(), document.details().buyer(), stamps.get(pdf.number()));
            parcels.put(
                    pdf.number(),
                    new OutgoingDocument(
                            Envelope.of(document),
                            seller.apply(document.run()),
                            title,
                            split.contains(pdf.number()),
                            () -> pdf.bytes(today)));
        }
        // An earlier version's letter does not hold the numbers, but its e-mail can.
        for (Letter letter : LetterFiles.withKsefNumbers(sql, letters)) {
            IssuedPdf pdf = pdfs.next();
            parcels.put(
                    pdf.number(),
                    new OutgoingDocument(
                            Envelope.of(letter),
                            seller.apply(letter.run()),
                            letter.transferTitle(),
                            false,
                            () -> pdf.bytes(today)));
        }
        return parcels;
    }

    static Map<String, OutgoingDocument> ofItems(Sql sql, List<OutboxEntry> items, Path output, LocalDate today) {
        return asIssued(sql, items.stream().map(OutboxEntry::number).toList(), output, today);
    }

    public String fileName() {
        return FileLayout.safe(envelope.number()) + ".pdf";
    }
}
