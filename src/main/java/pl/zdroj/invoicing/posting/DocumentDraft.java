package pl.zdroj.invoicing.posting;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Content;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.Totals;
import pl.zdroj.register.history.BilledPeriods;

/**
 * The bills that go on one document. Rating knows only bills; this is where they become an invoice, a correction or
 * an internal note, with one buyer and VAT taken once.
 */
record DocumentDraft(List<Share> shares) {
    /** @param position of the bill among all that are being posted */
    record Share(int position, BilledPeriods.Packed bill, Draft.Paper paper) {
        DraftCharges charges() {
            return paper.charges();
        }

        /** Shares with equal keys go on one document. */
        private Object key() {
            BilledPeriod.Invoice corrected = bill.status().invoice();
            if (charges().payer() == null) {
                return position;
            }
            return corrected == null ? List.of(charges().payer(), charges().note()) : corrected.number();
        }
    }

    /** In the order of their first bills. All that a run bills to one payer must be among the shares. */
    static List<DocumentDraft> assemble(List<Share> shares) {
        return shares.stream()
                .collect(groupingBy(Share::key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(DocumentDraft::new)
                .toList();
    }

    /** The latest share's, which has the buyer's newest name and address. */
    Draft.Paper paper() {
        return shares.stream()
                .map(Share::paper)
                .max(Comparator.comparing(paper -> paper.days().last()))
                .orElseThrow();
    }

    boolean isCollective() {
        return shares.get(0).charges().payer() != null;
    }

    String account() {
        return requireNonNullElse(
                shares.get(0).charges().payer(), shares.get(0).bill().account());
    }

    /** A bill's first document is its invoice, and any later one corrects that. */
    BilledPeriod.@Nullable Invoice corrects() {
        return shares.get(0).bill().status().invoice();
    }

    DocumentType type() {
        if (shares.get(0).charges().note()) {
            return DocumentType.NOTE;
        }
        return corrects() == null ? DocumentType.INVOICE : DocumentType.CORRECTION;
    }

    DayRange days() {
        return shares.stream()
                .map(share -> share.paper().days())
                .reduce(DayRange::spanning)
                .orElseThrow();
    }

    int minPaymentDays() {
        return shares.stream()
                .mapToInt(share -> share.paper().minPaymentDays())
                .max()
                .orElseThrow();
    }

    /** @param before the sums of the invoice that it corrects */
    Content content(Totals before) {
        List<Content.Row> rows = new ArrayList<>();
        for (int i = 0; i < shares.size(); i++) {
            for (Line line : shares.get(i).charges().lines()) {
                rows.add(new Content.Row(i + 1, shares.get(i).bill().account(), line));
            }
        }
        return new Content(
                rows, before.with(rows.stream().map(Content.Row::line).toList()).minus(before));
    }
}
