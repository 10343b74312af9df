package pl.zdroj.invoicing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.zdroj.account.Account;
import pl.zdroj.account.Address;
import pl.zdroj.account.Buyer;
import pl.zdroj.account.Contact;
import pl.zdroj.account.Delivery;
import pl.zdroj.rating.Bill;
import pl.zdroj.rating.BilledPeriod;
import pl.zdroj.rating.Change;
import pl.zdroj.rating.Plan;
import pl.zdroj.rating.Totals;
import pl.zdroj.store.AccountStates;
import pl.zdroj.store.BilledPeriods;
import pl.zdroj.store.Holds;
import pl.zdroj.store.Plans;
import pl.zdroj.store.Run;
import pl.zdroj.store.Sql;
import pl.zdroj.store.Warnings;
import pl.zdroj.values.Money;

/** Carries plans out. A chunk's numbers, documents, lines and "billed to" markers commit together or not at all. */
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
        this.layout = new FileLayout(documents.lastId() - posted + 1, posted + new Plans(sql).documentsWaiting());
    }

    /** A change with its document's number, if it needs one. */
    private record Numbered(
            Change change, Series.@Nullable Taken number, DocumentType type, Document.@Nullable Details details) {}

    public void post(List<Plan> plans) {
        Series series = new Series(sql, issuer.numbering());
        Accounting accounting = new Accounting(
                sql,
                issuer,
                plans.stream()
                        .filter(plan -> !plan.changes().isEmpty())
                        .map(Plan::account)
                        .toList());
        List<Numbered> changes = plans.stream()
                .flatMap(plan -> number(plan, series, accounting).stream())
                .toList();
        List<BilledPeriods.Added> revisions = new BilledPeriods(sql)
                .add(changes.stream().map(Numbered::change).toList());
        List<Documents.Fresh> issued = new ArrayList<>();
        long lastId = documents.lastId();
        for (int i = 0; i < changes.size(); i++) {
            if (changes.get(i).number() != null) {
                Document document =
                        document(++lastId, changes.get(i), revisions.get(i).key());
                issued.add(new Documents.Fresh(document, revisions.get(i).sha256()));
                accounting.record(document, changes.get(i).change().lines());
            }
        }
        documents.add(run, issued);
        accounting.save();
        series.save();
        new AccountStates(sql).advance(plans);
        new Holds(sql).update(plans, run.mandate()::settles);
        new Warnings(sql)
                .add(
                        run.id(),
                        plans.stream().flatMap(plan -> plan.warnings().stream()).toList());
        new Plans(sql).remove(plans);
    }

    private List<Numbered> number(Plan plan, Series series, Accounting accounting) {
        List<Numbered> numbered = new ArrayList<>();
        Money previousGross = plan.previousGross();
        for (Change change : plan.changes()) {
            Supplier<Payable> payable =
                    () -> accounting.next(plan.account(), change.totals().gross());
            if (change.needsInvoice()) {
                numbered.add(invoice(change, series, payable.get(), change.before() == null ? previousGross : null));
            } else if (change.needsCorrection()) {
                numbered.add(correction(
                        change,
                        series,
                        payable.get(),
                        requireNonNullElse(
                                plan.addressee(), change.after().bill().account())));
            } else {
                numbered.add(new Numbered(change, null, DocumentType.INVOICE, null));
            }
            previousGross = change.after().totals().gross();
        }
        return numbered;
    }

    private Numbered invoice(Change change, Series series, Payable payable, @Nullable Money previousGross) {
        Bill bill = change.after().bill();
        Series.Taken number = series.next(DocumentType.INVOICE, run.date());
        BilledPeriod invoiced = change.after()
                .invoicedAs(new BilledPeriod.Invoice(
                        number.text(),
                        run.date(),
                        bill.account().buyer(),
                        bill.account().usesKsef()));
        Document.Details details = new Document.Details(
                bill.account().buyer(),
                bill.account().contact(),
                bill.period(),
                bill.account().business(),
                bill.account().usesKsef(),
                payable,
                null,
                null,
                previousGross);
        return new Numbered(
                new Change(change.before(), invoiced, change.reason()), number, DocumentType.INVOICE, details);
    }

    private Numbered correction(Change change, Series series, Payable payable, Account addressee) {
        BilledPeriod.Invoice invoice = requireNonNull(change.after().invoice());
        Bill bill = change.after().bill();
        Contact contact = contactFor(invoice.buyer(), addressee, bill.account());
        boolean ksef = invoice.ksef() || bill.account().business() || contact.delivery() == Delivery.KSEF;
        Document.Details details = new Document.Details(
                invoice.buyer(),
                contact,
                bill.period(),
                bill.account().business(),
                ksef,
                payable,
                invoice,
                change.reason(),
                null);
        return new Numbered(change, series.next(DocumentType.CORRECTION, run.date()), DocumentType.CORRECTION, details);
    }

    /** A correction goes to where the customer is today, unless the account has passed to somebody else. */
    private static Contact contactFor(Buyer buyer, Account today, Account billed) {
        Address now = today.buyer().premises();
        if (!now.name().equals(buyer.premises().name()) && !Objects.equals(today.validFrom(), billed.validFrom())) {
            return billed.contact();
        }
        Contact contact = today.contact();
        return contact.mailing() != null || now.equals(buyer.premises())
                ? contact
                : new Contact(contact.delivery(), contact.email(), now);
    }

    private Document document(long id, Numbered numbered, BilledPeriods.Key revision) {
        Series.Taken number = requireNonNull(numbered.number());
        Document.Details details = requireNonNull(numbered.details());
        Totals totals = numbered.change().totals();
        LocalDate due =
                issuer.dueDate(run.date(), numbered.change().after().bill().minPaymentDays());
        String file = layout.file(id, details.contact().delivery(), number.text(), revision.account());
        return new Document(
                id,
                run.id(),
                numbered.type(),
                number,
                run.date(),
                due,
                revision,
                totals.net(),
                totals.vat(),
                file,
                details);
    }
}
