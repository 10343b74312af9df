package pl.zdroj.app.wiring;

import pl.zdroj.invoicing.documents.AccountDocuments;
import pl.zdroj.invoicing.documents.Cancellations;
import pl.zdroj.invoicing.documents.ContentTables;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.FileLayout;
import pl.zdroj.invoicing.documents.IssuedReader;
import pl.zdroj.invoicing.documents.JobRules;
import pl.zdroj.invoicing.documents.KsefStamps;
import pl.zdroj.invoicing.documents.NumberSeries;
import pl.zdroj.invoicing.documents.RunRules;
import pl.zdroj.invoicing.explain.Explanations;
import pl.zdroj.invoicing.posting.DocumentEntries;
import pl.zdroj.invoicing.posting.DocumentRegister;
import pl.zdroj.invoicing.posting.Issuing;
import pl.zdroj.invoicing.posting.Plans;
import pl.zdroj.invoicing.posting.Posting;
import pl.zdroj.register.history.Run;

/** Makes the classes of {@code invoicing}. */
public final class InvoicingWiring extends ModuleWiring {
    final NumberSeries numberSeries = new NumberSeries(sql, register().oldNumbers);
    final ContentTables contentTables = new ContentTables(sql);
    final KsefStamps ksefStamps = new KsefStamps(sql);
    final Documents documents = new Documents(
            sql,
            register().runs,
            platform.snapshots,
            new IssuedReader(contentTables, register().billedPeriods, ksefStamps, register().oldInvoices));
    final AccountDocuments accountDocuments = new AccountDocuments(documents, contentTables, register().accountLinks);
    final Plans plans = new Plans(sql);

    InvoicingWiring(Wiring all) {
        super(all);
    }

    JobRules jobRules() {
        return new JobRules(runRules(), workingDate(), tariffFiles(), documentSettings());
    }

    public Explanations explanations() {
        return new Explanations(
                documents, accountDocuments, register().oldInvoices, register().accountStates, register().holds);
    }

    RunRules runRules() {
        return new RunRules(
                sql,
                documents,
                register().runs,
                register().norms,
                register().items,
                register().warnings,
                register().accountStates);
    }

    Cancellations cancellations() {
        return new Cancellations(register().runs, auditLog, documents, contentTables, register().billedPeriods);
    }

    Posting posting(Run run) {
        Issuing issuing = new Issuing(
                run,
                FileLayout.ofRun(run.id(), plans.documents(run), documents),
                documents,
                contentTables,
                numberSeries,
                register().billedPeriods,
                new DocumentRegister(sql, documents, contentTables, platform.monthIndex),
                (settings, accounts) -> new DocumentEntries(
                        ledger().journal, ledger().accountBooks, ledger().virtualAccountIds, settings, accounts));
        return new Posting(
                run,
                issuing,
                register().accountStates,
                register().chargeLinks,
                register().holds,
                register().warnings,
                plans);
    }
}
