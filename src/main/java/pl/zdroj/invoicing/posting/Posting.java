package pl.zdroj.invoicing.posting;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.invoicing.documents.Content;
import pl.zdroj.invoicing.documents.ContentTables;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.FileLayout;
import pl.zdroj.invoicing.documents.Payable;
import pl.zdroj.invoicing.documents.Series;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Totals;
import pl.zdroj.rating.plan.Planner;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.ChargeLinks;
import pl.zdroj.register.store.Holds;
import pl.zdroj.register.store.Warnings;

/** Posts drafts. A chunk's numbers, documents, entries and "billed to" markers commit together or not at all. */
public final class Posting {
    private final Sql sql;
    private final Run run;
    private final Documents documents;
    private final DocumentSettings issuer;
    private final FileLayout layout;

    public Posting(Sql sql, Run run) {
        this.sql = sql;
        this.run = run;
        this.documents = new Documents(sql);
        this.issuer = documents.issuer(run.id());
        long posted = documents.ofRun(run.id()).count();
        this.layout = new FileLayout(documents.lastId() - posted + 1, new Plans(sql).documents(run));
    }

    private record Numbered(DocumentDraft draft, Series.Taken number) {}

    /** @param drafts with those of all the accounts that share a payer with any of them */
    public void post(List<Draft> drafts) {
        List<Draft.Revision> revisions =
                drafts.stream().flatMap(draft -> draft.revisions().stream()).toList();
        Series series = new Series(sql, issuer.numbering());
        List<Numbered> numbered = DocumentDraft.assemble(shares(revisions)).stream()
                .map(draft -> new Numbered(draft, series.next(draft.type(), run.date())))
                .toList();
        issue(numbered, new BilledPeriods(sql).add(invoiced(revisions, numbered)));
        series.save();

        advance(drafts);
        if (run.request().action() == RunAction.REBILL) {
            reconsiderBuildings(revisions);
        }
        new Holds(sql).replace(drafts, Draft::account, Draft::hold, hold -> Planner.clears(run.request(), hold));
        new Warnings(sql)
                .add(
                        run.id(),
                        drafts.stream()
                                .flatMap(draft -> draft.warnings().stream())
                                .toList());
        new Plans(sql).remove(drafts.stream().map(Draft::account).toList());
    }

    /** A flat that is billed again may have drawn other water than its building's invoice took off. */
    private void reconsiderBuildings(List<Draft.Revision> revisions) {
        Map<String, LocalDate> since = new HashMap<>();
        revisions.stream()
                .map(revision -> revision.period().unpacked().bill())
                .forEach(bill -> Optional.ofNullable(bill.account().supply().building())
                        .ifPresent(
                                building -> since.merge(building, bill.period().first(), Days::earlier)));
        new AccountStates(sql).markStale(since);
    }

    private void advance(List<Draft> drafts) {
        Set<String> billed = drafts.stream()
                .filter(draft -> draft.effects().billsANewPeriod())
                .map(Draft::account)
                .collect(toSet());
        new AccountStates(sql)
                .advance(
                        drafts.stream().map(Draft::state).toList(),
                        state -> billed.contains(state.account()) ? run.id() : null);
        new ChargeLinks(sql)
                .update(drafts.stream()
                        .flatMap(draft -> draft.effects().oneOffs().entrySet().stream()
                                .map(charge ->
                                        new ChargeLinks.Link(draft.account(), charge.getKey(), charge.getValue())))
                        .toList());
    }

    private List<DocumentDraft.Share> shares(List<Draft.Revision> revisions) {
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

    private void issue(List<Numbered> numbered, List<BilledPeriods.Added> stored) {
        DocumentEntries entries = new DocumentEntries(
                sql,
                issuer,
                numbered.stream().map(next -> next.draft().account()).toList());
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
                    ++lastId, next, bills.get(0).key(), content.totals(), details(next.draft(), payable, before));
            issued.add(new DocumentRegister.Fresh(document, bills, content));
            entries.record(
                    document,
                    content,
                    part -> next.draft().shares().get(part - 1).charges().customerClass());
        }
        new DocumentRegister(sql).add(run, issued);
        entries.save();
    }

    /** A collective invoice's VAT was taken from all its bills together, so a correction of one starts from the whole. */
    private Totals totalsBefore(DocumentDraft draft) {
        BilledPeriod.Invoice corrects = draft.corrects();
        if (corrects == null || !draft.isCollective()) {
            return draft.shares().get(0).charges().before();
        }
        List<Document> invoice = documents.byNumbers(List.of(corrects.number()));
        return new ContentTables(sql)
                .of(ListUtils.union(invoice, documents.correctionsOf(invoice))).stream()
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
            long id, Numbered numbered, BilledPeriods.Key firstBill, Totals totals, Document.Details details) {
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
                issuer.dueDate(run.date(), draft.minPaymentDays()),
                named,
                totals.net(),
                totals.vat(),
                layout.file(id, details.contact().delivery(), numbered.number().text(), draft.account()),
                details);
    }
}
