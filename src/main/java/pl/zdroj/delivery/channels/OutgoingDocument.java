package pl.zdroj.delivery.channels;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pl.zdroj.delivery.files.IssuedPdfs;
import pl.zdroj.delivery.files.LetterFiles;
import pl.zdroj.delivery.outbox.Envelope;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.FileLayout;
import pl.zdroj.invoicing.documents.Seller;
import pl.zdroj.invoicing.pdf.TransferTitle;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.register.history.Runs;

/** What goes out: a document or a letter, with its pages. */
public record OutgoingDocument(
        Envelope envelope, Seller seller, TransferTitle title, boolean splitPayment, Supplier<byte[]> pdf) {

    public String fileName() {
        return FileLayout.safe(envelope.number()) + ".pdf";
    }

    // temporary
    public static Map<String, OutgoingDocument> asIssued(Sql sql, List<String> numbers, Path output, LocalDate today) {
        return new OutgoingDocuments(
                        new Documents(sql),
                        new Letters(sql),
                        new IssuedPdfs(sql, new Documents(sql), new Runs(sql), output),
                        new LetterFiles(sql))
                .asIssued(numbers, today);
    }
}
