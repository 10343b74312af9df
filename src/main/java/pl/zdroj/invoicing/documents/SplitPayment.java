package pl.zdroj.invoicing.documents;

import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.Line;

/** When an invoice must say "mechanizm podzielonej płatności" (art. 106e ust. 1 pkt 18a of the VAT act). */
public final class SplitPayment {
    private static final Money THRESHOLD = new Money(new BigDecimal("15000.00"));

    private SplitPayment() {}

    /** The numbers of the documents that say so. Only those that may are read whole. */
    public static Set<String> among(Documents register, List<Document> documents) {
        List<Document> possible = documents.stream()
                .filter(document -> document.details().business()
                        && (document.isCorrection() || document.gross().compareTo(THRESHOLD) > 0))
                .toList();
        return register.whole(possible).stream()
                .filter(SplitPayment::isRequired)
                .map(issued -> issued.document().number().text())
                .collect(toSet());
    }

    /** The whole invoice's gross counts, however small the marked item. For a correction it is the invoice as corrected. */
    public static boolean isRequired(DocumentView issued) {
        Document document = issued.document();
        Money gross = document.isCorrection() ? issued.totalsBefore().gross().plus(document.gross()) : document.gross();
        return document.details().business()
                && document.type() != DocumentType.NOTE
                && gross.compareTo(THRESHOLD) > 0
                && issued.parts().stream()
                        .flatMap(part -> part.change().after().charges().stream())
                        .anyMatch(Line::isMarkedForSplitPayment);
    }
}
