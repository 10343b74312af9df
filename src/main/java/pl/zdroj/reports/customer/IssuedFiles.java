package pl.zdroj.reports.customer;

import java.util.List;
import java.util.Optional;
import pl.zdroj.delivery.channels.OutgoingDocuments;
import pl.zdroj.delivery.einvoice.EInvoices;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;

/** The files of one document or letter. */
public record IssuedFiles(EInvoices eInvoices, OutgoingDocuments outgoingDocuments, WorkingDate workingDate) {

    @SuppressWarnings("ArrayRecordComponent")
    public record Pdf(String fileName, byte[] content) {}

    /** Its FA(3) file, for a utility that uploads those to KSeF itself. */
    public byte[] xml(String number) {
        return Optional.ofNullable(eInvoices.current(List.of(number)).get(number))
                .orElseThrow(() -> Refusal.of("cli.unknown_number", number))
                .bytes();
    }

    /** A document or a letter as it was issued. */
    public Pdf pdf(String number) {
        return Optional.ofNullable(outgoingDocuments
                        .asIssued(List.of(number), workingDate.today())
                        .get(number))
                .map(issued -> new Pdf(issued.fileName(), issued.pdf().get()))
                .orElseThrow(() -> Refusal.of("cli.unknown_number", number));
    }
}
