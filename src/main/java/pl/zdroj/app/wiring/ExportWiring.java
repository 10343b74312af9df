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
record ExportWiring(Wiring all) {
    ExportWriter exportWriter() {
        return new ExportWriter(
                new Export.Sources(
                        new DocumentExports(
                                salesRegister(),
                                taxMonths(),
                                all.invoicing().cancellations(),
                                all.setting(job ->
                                        new Jpk.Header(job.documents().seller(), job.filer(), all.clock.instant()))),
                        ledgerExports(),
                        new AccrualExports(
                                all.invoicing().runRules(),
                                all.register().accountStates,
                                all.register().accountDataLoader,
                                all.invoicing().documents,
                                all.register().runs,
                                all.setting(job -> job.documents().chart())),
                        new ReceivablesExports(
                                all.receivables().voucherStore,
                                all.receivables().refunds,
                                all.ledger().journal,
                                all.receivables().debtors(),
                                all.reports().runListings(),
                                all.setting(job -> job.documents().dunning())),
                        new OfficeExports(all.delivery().outbox, all.platform.auditLog)),
                all.register().accountStates,
                all.register().runs,
                all.delivery().queueing(),
                all.platform.workingDate(),
                all.setting(JobSettings::csv));
    }

    LedgerExports ledgerExports() {
        return new LedgerExports(
                all.ledger().journal, all.ledger().accountBooks, all.register().inputRows, reconciliation());
    }

    Reconciliation reconciliation() {
        return new Reconciliation(
                all.ledger().journal,
                all.ledger().accountBooks,
                salesRegister(),
                all.invoicing().contentTables,
                taxMonths(),
                all.receivables().payments,
                all.receivables().voucherStore);
    }

    TaxMonths taxMonths() {
        return new TaxMonths(
                all.invoicing().documents,
                salesRegister(),
                all.delivery().outbox,
                all.invoicing().ksefStamps,
                all.delivery().offlineDocuments(),
                all.register().runs);
    }

    SalesRegister salesRegister() {
        return new SalesRegister(all.invoicing().documents, all.invoicing().contentTables);
    }
}
