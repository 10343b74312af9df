package pl.zdroj.app.wiring;

import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.reports.exports.AccrualExports;
import pl.zdroj.reports.exports.DocumentExports;
import pl.zdroj.reports.exports.Export;
import pl.zdroj.reports.exports.ExportWriter;
import pl.zdroj.reports.exports.Jpk;
import pl.zdroj.reports.exports.LedgerExports;
import pl.zdroj.reports.exports.OfficeExports;
import pl.zdroj.reports.exports.ReceivablesExports;
import pl.zdroj.reports.exports.Reconciliation;
import pl.zdroj.reports.exports.SalesRegister;
import pl.zdroj.reports.exports.TaxMonths;

/** Gives the classes that define exports their stores. */
final class ExportWiring extends ModuleWiring {
    ExportWiring(Wiring all) {
        super(all);
    }

    ExportWriter exportWriter() {
        return new ExportWriter(
                new Export.Sources(
                        new DocumentExports(
                                salesRegister(),
                                taxMonths(),
                                invoicing().cancellations(),
                                setting(job ->
                                        new Jpk.Header(job.documents().seller(), job.filer(), all.clock.instant()))),
                        ledgerExports(),
                        new AccrualExports(
                                invoicing().runRules(),
                                register().accountStates,
                                register().accountDataLoader,
                                invoicing().documents,
                                register().runs,
                                setting(job -> job.documents().chart())),
                        new ReceivablesExports(
                                receivables().voucherStore,
                                receivables().refunds,
                                ledger().journal,
                                receivables().debtors(),
                                reports().runListings(),
                                setting(job -> job.documents().dunning())),
                        new OfficeExports(delivery().outbox, auditLog)),
                register().accountStates,
                register().runs,
                delivery().queueing(),
                workingDate(),
                setting(JobSettings::csv));
    }

    LedgerExports ledgerExports() {
        return new LedgerExports(ledger().journal, ledger().accountBooks, register().inputRows, reconciliation());
    }

    Reconciliation reconciliation() {
        return new Reconciliation(
                ledger().journal,
                ledger().accountBooks,
                salesRegister(),
                invoicing().contentTables,
                taxMonths(),
                receivables().payments,
                receivables().voucherStore);
    }

    TaxMonths taxMonths() {
        return new TaxMonths(
                invoicing().documents,
                salesRegister(),
                delivery().outbox,
                invoicing().ksefStamps,
                delivery().offlineDocuments(),
                register().runs);
    }

    SalesRegister salesRegister() {
        return new SalesRegister(invoicing().documents, invoicing().contentTables);
    }
}
