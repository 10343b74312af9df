package pl.zdroj.app.wiring;

import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.reports.board.BilledAccounts;
import pl.zdroj.reports.board.BoardFigures;
import pl.zdroj.reports.customer.AccountSearch;
import pl.zdroj.reports.customer.CustomerCards;
import pl.zdroj.reports.customer.CustomerContacts;
import pl.zdroj.reports.customer.CustomerDocuments;
import pl.zdroj.reports.customer.CustomerRecords;
import pl.zdroj.reports.customer.Erasure;
import pl.zdroj.reports.customer.ExpiredAccounts;
import pl.zdroj.reports.customer.IssuedFiles;
import pl.zdroj.reports.customer.IssuedLists;
import pl.zdroj.reports.customer.NamedAccounts;
import pl.zdroj.reports.customer.OwnDataLoader;
import pl.zdroj.reports.customer.PersonalData;
import pl.zdroj.reports.customer.PersonalMoney;
import pl.zdroj.reports.customer.PersonalRegister;
import pl.zdroj.reports.customer.Privacy;
import pl.zdroj.reports.exports.Exports;
import pl.zdroj.reports.exports.MonthEnd;
import pl.zdroj.reports.exports.RegisterExports;
import pl.zdroj.reports.exports.RegisterTables;
import pl.zdroj.reports.exports.RouteSheet;
import pl.zdroj.reports.exports.UnclaimedSubsidies;
import pl.zdroj.reports.runfolder.RunFolder;
import pl.zdroj.reports.runfolder.RunListings;
import pl.zdroj.reports.runfolder.RunStates;
import pl.zdroj.reports.runfolder.RunSummaries;
import pl.zdroj.reports.runfolder.StoppedTotal;
import pl.zdroj.reports.runfolder.UtilityStatus;
import pl.zdroj.reports.runfolder.WorkHistory;

/** Makes the classes of {@code reports}. */
public final class ReportsWiring extends ModuleWiring {
    private final ExportWiring exporting = new ExportWiring(all);

    ReportsWiring(Wiring all) {
        super(all);
    }

    public AccountSearch accountSearch() {
        return new AccountSearch(
                new NamedAccounts(
                        invoicing().numberSeries,
                        invoicing().ksefStamps,
                        invoicing().documents,
                        receivables().letters,
                        register().oldNumbers,
                        receivables().individualAccounts()),
                register().currentAccounts(),
                register().accountIndex,
                ledger().journal,
                workingDate());
    }

    public IssuedFiles issuedFiles() {
        return new IssuedFiles(delivery().eInvoices, delivery().outgoingDocuments(), workingDate());
    }

    public CustomerDocuments customerDocuments() {
        return new CustomerDocuments(
                invoicing().documents,
                invoicing().accountDocuments,
                receivables().letters,
                register().oldInvoices,
                ledger().accountBooks,
                delivery().outbox,
                delivery().outboxService(),
                workingDate());
    }

    public CustomerRecords customerRecords() {
        return new CustomerRecords(
                receivables().payments,
                ledger().journal,
                register().registerRows,
                register().accountDataLoader,
                register().history);
    }

    public CustomerContacts customerContacts() {
        return new CustomerContacts(
                books(),
                register().notes,
                register().inbox,
                register().currentAccounts(),
                () -> all.job.usable().portal() != null);
    }

    OwnDataLoader ownDataLoader() {
        return new OwnDataLoader(
                register().accountDataLoader,
                invoicing().documents,
                register().runs,
                register().portalCodes,
                register().history,
                ledger().accountBooks,
                receivables().refunds,
                receivables().debtors());
    }

    public Erasure erasure() {
        return new Erasure(
                books(),
                new ExpiredAccounts(
                        register().accountStates,
                        register().inputRows,
                        ledger().journal,
                        register().holds,
                        register().accountLinks),
                register().erasedAccounts(),
                invoicing().jobRules(),
                workingDate(),
                () -> all.job.now().retentionYears());
    }

    public CustomerCards customerCards() {
        return new CustomerCards(
                register().accountDataLoader,
                register().holds,
                register().notes,
                ledger().accountBooks,
                ledger().virtualAccountIds,
                register().runs,
                invoicing().runRules(),
                workingDate(),
                documentSettings());
    }

    public IssuedLists issuedLists() {
        return new IssuedLists(
                sql, invoicing().documents, receivables().letters, invoicing().cancellations());
    }

    public Privacy privacy() {
        return new Privacy(
                lock,
                books(),
                auditLog,
                register().accountStates,
                personalData(),
                workingDate(),
                setting(JobSettings::csv));
    }

    private PersonalData personalData() {
        return new PersonalData(
                register().accountDataLoader,
                invoicing().documents,
                receivables().letters,
                register().inbox,
                delivery().outbox,
                delivery().outgoingDocuments(),
                new PersonalRegister(register().inputRows, register().history, register().notes),
                new PersonalMoney(
                        invoicing().accountDocuments,
                        invoicing().contentTables,
                        register().oldInvoices,
                        exporting.ledgerExports(),
                        receivables().payments,
                        receivables().voucherStore,
                        receivables().refunds,
                        receivables().debtNotes));
    }

    public BoardFigures boardFigures() {
        return new BoardFigures(
                new BilledAccounts(register().accountStates, register().accountDataLoader, register().billedPeriods),
                ledger().accountBooks,
                invoicing().jobRules(),
                documentSettings(),
                tariffFiles());
    }

    public UtilityStatus utilityStatus() {
        return new UtilityStatus(
                lock,
                workingDate(),
                delivery().outboxService(),
                runStates(),
                register().holds,
                delivery().outbox,
                receivables().payments,
                invoicing().cancellations(),
                setting(job -> job.delivery().ksef().announced()));
    }

    public WorkHistory workHistory() {
        return new WorkHistory(
                sql, lock, register().runs, runStates(), register().warnings, stoppedTotal(), auditLog, output);
    }

    private RunStates runStates() {
        return new RunStates(sql, register().runs, invoicing().documents, receivables().letters, invoicing().plans);
    }

    StoppedTotal stoppedTotal() {
        return new StoppedTotal(new StoredCounter(sql, "stopped run"), new StoredCounter(sql, "stopped grosze"));
    }

    RunFolder runFolder() {
        return new RunFolder(
                invoicing().documents,
                invoicing().contentTables,
                runListings(),
                new RunSummaries(
                        receivables().letters,
                        register().holds,
                        register().rejectedRows,
                        register().warnings,
                        receivables().payments,
                        receivables().runLackingRate,
                        register().routes,
                        invoicing().cancellations()));
    }

    RunListings runListings() {
        return new RunListings(
                register().holds,
                register().rejectedRows,
                register().warnings,
                register().rowChanges,
                register().history,
                receivables().payments,
                ledger().journal,
                receivables().letters);
    }

    public Exports exports() {
        return new Exports(
                sql,
                session,
                lock,
                all.job.home(),
                register().runs,
                delivery().outboxService(),
                exporting.exportWriter(),
                copy -> all.on(copy).reports().exporting.exportWriter());
    }

    public RegisterExports registerExports() {
        return new RegisterExports(
                sql,
                new RegisterTables(
                        register().inputRows, register().routes, register().accountStates, register().history),
                new RouteSheet(register().routes, register().accountDataLoader),
                workingDate(),
                documentSettings(),
                setting(JobSettings::csv));
    }

    public MonthEnd monthEnd() {
        return new MonthEnd(sql, invoicing().documents, exporting.taxMonths(), exporting.reconciliation());
    }

    UnclaimedSubsidies unclaimedSubsidies() {
        return new UnclaimedSubsidies(invoicing().documents, exporting.salesRegister(), receivables().claimedSubsidies);
    }
}
