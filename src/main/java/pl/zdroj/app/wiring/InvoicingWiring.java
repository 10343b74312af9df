package pl.zdroj.app.wiring;

import pl.zdroj.app.settings.JobSettings;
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
import pl.zdroj.tariffs.files.TariffFolders;

/** Makes the classes of {@code invoicing}. */
public final class InvoicingWiring {
    final NumberSeries numberSeries;
    final ContentTables contentTables;
    final KsefStamps ksefStamps;
    final Documents documents;
    final AccountDocuments accountDocuments;
    final Plans plans;
    private final Wiring all;

    InvoicingWiring(Wiring all) {
        this.all = all;
        RegisterWiring register = all.register();
        numberSeries = new NumberSeries(all.sql, register.oldNumbers);
        contentTables = new ContentTables(all.sql);
        ksefStamps = new KsefStamps(all.sql);
        documents = new Documents(
                all.sql,
                register.runs,
                all.platform.snapshots,
                new IssuedReader(contentTables, register.billedPeriods, ksefStamps, register.oldInvoices));
        accountDocuments = new AccountDocuments(documents, contentTables, register.accountLinks);
        plans = new Plans(all.sql);
    }

    JobRules jobRules() {
        return new JobRules(
                runRules(),
                all.platform.workingDate(),
                all.setting(job -> TariffFolders.read(job.tariffs())),
                all.setting(JobSettings::documents));
    }

    public Explanations explanations() {
        return new Explanations(
                documents,
                accountDocuments,
                all.register().oldInvoices,
                all.register().accountStates,
                all.register().holds);
    }

    RunRules runRules() {
        RegisterWiring register = all.register();
        return new RunRules(
                all.sql,
                documents,
                register.runs,
                register.norms,
                register.items,
                register.warnings,
                register.accountStates);
    }

    Cancellations cancellations() {
        return new Cancellations(
                all.register().runs, all.platform.auditLog, documents, contentTables, all.register().billedPeriods);
    }

    Posting posting(Run run) {
        RegisterWiring register = all.register();
        LedgerWiring ledger = all.ledger();
        Issuing issuing = new Issuing(
                run,
                FileLayout.ofRun(run.id(), plans.documents(run), documents),
                documents,
                contentTables,
                numberSeries,
                register.billedPeriods,
                new DocumentRegister(all.sql, documents, contentTables, all.platform.monthIndex),
                (settings, accounts) -> new DocumentEntries(
                        ledger.journal, ledger.accountBooks, ledger.virtualAccountIds, settings, accounts));
        return new Posting(
                run, issuing, register.accountStates, register.chargeLinks, register.holds, register.warnings, plans);
    }
}
