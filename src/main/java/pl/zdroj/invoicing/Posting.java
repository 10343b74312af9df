package pl.zdroj.invoicing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.rating.BilledPeriod;
import pl.zdroj.store.AccountStates;
import pl.zdroj.store.BilledPeriods;
import pl.zdroj.store.Holds;
import pl.zdroj.store.Plans;
import pl.zdroj.store.Run;
import pl.zdroj.store.Sql;
import pl.zdroj.store.Warnings;

/** Posts drafts. A chunk's numbers, documents, entries and "billed to" markers commit together or not at all. */
public final class Posting {
    private final Sql sql;
    private final Run run;
    private final Documents documents;
    private final Issuer issuer;
    private final FileLayout layout;

    public Posting(Sql sql, Run run) {
        this.sql = sql;
        this.run = run;
        this.documents = new Documents(sql);
        this.issuer = documents.issuer(run.id());
        long posted = documents.ofRun(run.id()).count();
        this.layout = new FileLayout(documents.lastId() - posted + 1, new Plans(sql).documents(run));
    }

    /** @param number none if it needs no document */
    private record Numbered(Draft.Revision revision, Series.@Nullable Taken number) {}

    public void post(List<Draft> drafts) {
        Series series = new Series(sql, issuer.numbering());
        List<Numbered> numbered = new ArrayList<>();
        drafts.forEach(draft -> draft.revisions()
                .forEach(revision -> numbered.add(new Numbered(
                        revision, revision.paper() == null ? null : series.next(type(revision), run.date())))));
        issue(
                numbered,
                new BilledPeriods(sql).add(numbered.stream().map(this::period).toList()));
        series.save();

        new AccountStates(sql).advance(drafts.stream().map(Draft::state).toList());
        new Holds(sql).update(drafts, Draft::account, Draft::hold, run.mandate()::settles);
        new Warnings(sql)
                .add(
                        run.id(),
                        drafts.stream()
                                .flatMap(draft -> draft.warnings().stream())
                                .toList());
        new Plans(sql).remove(drafts.stream().map(Draft::account).toList());
    }

    /** A period's first document is its invoice, and any later one corrects that. */
    private static DocumentType type(Draft.Revision revision) {
        return revision.period().status().invoice() == null ? DocumentType.INVOICE : DocumentType.CORRECTION;
    }

    private BilledPeriods.Packed period(Numbered numbered) {
        Draft.Revision revision = numbered.revision();
        if (numbered.number() == null || type(revision) == DocumentType.CORRECTION) {
            return revision.period();
        }
        Draft.Paper paper = requireNonNull(revision.paper());
        return revision.period()
                .invoicedAs(
                        new BilledPeriod.Invoice(numbered.number().text(), run.date(), paper.buyer(), paper.ksef()));
    }

    private void issue(List<Numbered> numbered, List<BilledPeriods.Added> periods) {
        Accounting accounting = new Accounting(
                sql,
                issuer,
                periods.stream().map(period -> period.key().account()).toList());
        List<Register.Fresh> issued = new ArrayList<>();
        long lastId = documents.lastId();
        for (int i = 0; i < numbered.size(); i++) {
            Draft.Paper paper = numbered.get(i).revision().paper();
            if (paper != null) {
                BilledPeriods.Key period = periods.get(i).key();
                Document document = document(
                        ++lastId,
                        numbered.get(i),
                        period,
                        accounting.next(period.account(), paper.net().plus(paper.vat())));
                issued.add(new Register.Fresh(document, periods.get(i).sha256()));
                accounting.record(document, paper.revenue());
            }
        }
        new Register(sql).add(run, issued);
        accounting.save();
    }

    private Document document(long id, Numbered numbered, BilledPeriods.Key period, Payable payable) {
        Draft.Revision revision = numbered.revision();
        Draft.Paper paper = requireNonNull(revision.paper());
        Series.Taken number = requireNonNull(numbered.number());
        Document.Details details = new Document.Details(
                paper.buyer(),
                paper.contact(),
                paper.days(),
                paper.business(),
                paper.ksef(),
                payable,
                revision.period().status().invoice(),
                paper.reason(),
                paper.previousGross(),
                type(revision) == DocumentType.CORRECTION ? run.mandate().cause() : null);
        return new Document(
                id,
                run.id(),
                type(revision),
                number,
                run.date(),
                issuer.dueDate(run.date(), paper.minPaymentDays()),
                period,
                paper.net(),
                paper.vat(),
                layout.file(id, paper.contact().delivery(), number.text(), period.account()),
                details);
    }
}
