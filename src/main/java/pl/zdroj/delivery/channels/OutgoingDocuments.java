package pl.zdroj.delivery.channels;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.delivery.files.IssuedPdf;
import pl.zdroj.delivery.files.IssuedPdfs;
import pl.zdroj.delivery.files.LetterFiles;
import pl.zdroj.delivery.outbox.Envelope;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.Seller;
import pl.zdroj.invoicing.documents.SplitPayment;
import pl.zdroj.invoicing.pdf.TransferTitle;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.receivables.dunning.Letters;

/** Gathers documents and letters to go out, by number. */
public record OutgoingDocuments(
        Documents register, Letters letterRegister, IssuedPdfs issuedPdfs, LetterFiles letterFiles) {
    /** With the pages as they were issued, whatever has happened to the files; failing that, as a marked duplicate. */
    public Map<String, OutgoingDocument> asIssued(List<String> numbers, LocalDate today) {
        Map<Long, Seller> sellers = new HashMap<>();
        Function<Long, Seller> seller = run ->
                sellers.computeIfAbsent(run, id -> register.settingsOf(id).seller());
        List<Document> documents = register.byNumbers(numbers);
        List<Letter> letters = letterRegister.byNumbers(numbers);
        Iterator<IssuedPdf> pdfs = ListUtils.union(issuedPdfs.ofDocuments(documents), issuedPdfs.ofLetters(letters))
                .iterator();
        Map<String, OutgoingDocument> outgoing = new HashMap<>();
        Map<String, KsefStamp> stamps = register.stamps(documents);
        Set<String> split = SplitPayment.among(register, documents);
        for (Document document : documents) {
            IssuedPdf pdf = pdfs.next();
            TransferTitle title =
                    TransferTitle.of(pdf.number(), document.details().buyer(), stamps.get(pdf.number()));
            outgoing.put(
                    pdf.number(),
                    new OutgoingDocument(
                            Envelope.of(document),
                            seller.apply(document.run()),
                            title,
                            split.contains(pdf.number()),
                            () -> pdf.bytes(today)));
        }
        // An earlier version's letter does not hold the numbers, but its e-mail can.
        for (Letter letter : letterFiles.withKsefNumbers(letters)) {
            IssuedPdf pdf = pdfs.next();
            outgoing.put(
                    pdf.number(),
                    new OutgoingDocument(
                            Envelope.of(letter),
                            seller.apply(letter.run()),
                            letter.transferTitle(),
                            false,
                            () -> pdf.bytes(today)));
        }
        return outgoing;
    }

    Map<String, OutgoingDocument> ofItems(List<OutboxEntry> items, LocalDate today) {
        return asIssued(items.stream().map(OutboxEntry::number).toList(), today);
    }
}
