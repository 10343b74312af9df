package pl.zdroj.invoicing.posting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.invoicing.documents.Content;
import pl.zdroj.invoicing.documents.ContentTables;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.FileLayout;
import pl.zdroj.invoicing.documents.NumberSeries;
import pl.zdroj.invoicing.documents.Payable;
import pl.zdroj.invoicing.documents.Series;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Totals;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.register.history.Run;

/** Stores one run's bills, and numbers and enters their documents. */
public record Issuing(
        Run run,
        FileLayout layout,
        Documents documents,
        ContentTables contentTables,
        NumberSeries numberSeries,
        BilledPeriods billedPeriods,
        DocumentRegister register,
        BiFunction<DocumentSettings, List<String>, DocumentEntries> entriesOf) {

    private record Numbered(DocumentDraft draft, Series.Taken number) {}

    void issue(List<Draft.Revision> revisions) {
        DocumentSettings settings = documents.settingsOf(run.id());
        Series series = numberSeries.counters(settings.numbering());
        List<Numbered> numbered = DocumentDraft.assemble(shares(revisions)).stream()
                .map(draft -> new Numbered(draft, series.next(draft.type(), run.date())))
                .toList();
        enter(numbered, billedPeriods.add(invoiced(revisions, numbered)), settings);
        series.save();
    }

    private static List<DocumentDraft.Share> shares(List<Draft.Revision> revisions) {
        List<DocumentDraft.Share> shares = new ArrayList<>();
        for (int position = 0; position < revisions.size(); position++) {
            BilledPeriods.Packed bill = revisions.get(position).period();
            Draft.Paper paper = revisions.get(position).paper();
            if (paper != null) {
                shares.add(new DocumentDraft.Share(position, bill, paper));
            }
        }
        return shares;
    }

    /** The bills, each newly invoiced one with its invoice's number. */
    private List<BilledPeriods.Packed> invoiced(List<Draft.Revision> revisions, List<Numbered> numbered) {
        List<BilledPeriods.Packed> bills =
                new ArrayList<>(revisions.stream().map(Draft.Revision::period).toList());
        numbered.stream().filter(next -> next.draft().corrects() == null).forEach(next -> {
            Draft.Paper paper = next.draft().paper();
            BilledPeriod.Invoice invoice =
                    new BilledPeriod.Invoice(next.number().text(), run.date(), paper.buyer(), paper.ksef());
            next.draft()
                    .shares()
                    .forEach(share -> bills.set(share.position(), share.bill().invoicedAs(invoice)));
        });
        return bills;
    }

    private void enter(List<Numbered> numbered, List<BilledPeriods.Added> stored, DocumentSettings settings) {
        DocumentEntries entries = entriesOf.apply(
                settings, numbered.stream().map(next -> next.draft().account()).toList());
        List<DocumentRegister.Fresh> issued = new ArrayList<>();
        long lastId = documents.lastId();
        for (Numbered next : numbered) {
            List<BilledPeriods.Added> bills = next.draft().shares().stream()
                    .map(share -> stored.get(share.position()))
                    .toList();
            Totals before = totalsBefore(next.draft());
            Content content = next.draft().content(before);
            Payable payable =
                    entries.payable(next.draft().account(), content.totals().gross());
            Document document = document(
                    ++lastId,
                    next,
                    bills.get(0).key(),
                    content.totals(),
                    details(next.draft(), payable, before),
                    settings);
            issued.add(new DocumentRegister.Fresh(document, bills, content));
            entries.record(
                    document,
                    content,
                    part -> next.draft().shares().get(part - 1).charges().customerClass());
        }
        register.add(run, issued);
        entries.save();
    }

    /** A collective invoice's VAT was taken from all its bills together, so a correction of one starts from the whole. */
    private Totals totalsBefore(DocumentDraft draft) {
        BilledPeriod.Invoice corrects = draft.corrects();
        if (corrects == null || !draft.isCollective()) {
            return draft.shares().get(0).charges().before();
        }
        List<Document> invoice = documents.byNumbers(List.of(corrects.number()));
        return contentTables.of(ListUtils.union(invoice, documents.correctionsOf(invoice))).stream()
                .map(Content::totals)
                .reduce(Totals.NONE, Totals::plus);
    }

    private Document.Details details(DocumentDraft draft, Payable payable, Totals before) {
        Draft.Paper paper = draft.paper();
        boolean corrects = draft.corrects() != null;
        return new Document.Details(
                paper.buyer(),
                paper.contact(),
                draft.days(),
                paper.business(),
                paper.ksef(),
                payable,
                draft.corrects(),
                paper.reason(),
                draft.isCollective() ? null : paper.previousGross(),
                corrects ? run.request().cause() : null,
                corrects ? before : null,
                Document.Details.FORMAT);
    }

    private Document document(
            long id,
            Numbered numbered,
            BilledPeriods.Key firstBill,
            Totals totals,
            Document.Details details,
            DocumentSettings settings) {
        DocumentDraft draft = numbered.draft();
        BilledPeriods.Key named = draft.isCollective() || firstBill.extra() > 0
                ? new BilledPeriods.Key(draft.account(), draft.days().first(), 0, 0)
                : firstBill;
        return new Document(
                id,
                run.id(),
                draft.type(),
                numbered.number(),
                run.date(),
                settings.dueDate(run.date(), draft.minPaymentDays()),
                named,
                totals.net(),
                totals.vat(),
                layout.file(id, details.contact().delivery(), numbered.number().text(), draft.account()),
                details);
    }
}
