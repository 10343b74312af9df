package pl.zdroj.reports.exports;

import java.time.LocalDate;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.Part;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.receivables.dunning.ClaimedSubsidies;
import pl.zdroj.receivables.dunning.SubsidyClaim;

/** What the gmina has yet to be asked for. */
public record UnclaimedSubsidies(Documents documents, SalesRegister register, ClaimedSubsidies claimed) {

    /** What the area's subsidies come to on the documents issued up to a day that no note has covered. */
    public SubsidyClaim of(String area, LocalDate through) {
        long after = claimed.lastDocument(area);
        long last = documents.issuedIn(new DayRange(Days.ALWAYS, through)).last();
        Documents.Range range = new Documents.Range(after, Math.max(after, last));
        Iterable<Part> parts = register.parts(
                documents.in(range),
                part -> part.bill().account().supply().area().equalsIgnoreCase(area));
        return new SubsidyClaim(
                area,
                through,
                range,
                GroupSales.subsidised(parts, DocumentExports.EVER).stream()
                        .filter(row -> row.m3().signum() != 0)
                        .toList());
    }
}
