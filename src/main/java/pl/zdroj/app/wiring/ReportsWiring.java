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
import pl.zdroj.tariffs.files.TariffFolders;

/** Makes the classes of {@code reports}. */
public final class ReportsWiring {
    private final Wiring all;
    private final ExportWiring exporting;

    ReportsWiring(Wiring all) {
        this.all = all;
        exporting = new ExportWiring(all);
    }

    public AccountSearch accountSearch() {
        return new AccountSearch(
                new NamedAccounts(
                        all.invoicing().numberSeries,
                        all.invoicing().ksefStamps,
                        all.invoicing().documents,
                        all.receivables().letters,
                        all.register().oldNumbers,
                        all.receivables().individualAccounts()),
                all.register().currentAccounts(),
                all.register().accountIndex,
                all.ledger().journal,
                all.platform.workingDate());
    }

    public IssuedFiles issuedFiles() {
        return new IssuedFiles(
                all.delivery().eInvoices, all.delivery().outgoingDocuments(), all.platform.workingDate());
    }

    public CustomerDocuments customerDocuments() {
        return new CustomerDocuments(
                all.invoicing().documents,
                all.invoicing().accountDocuments,
                all.receivables().letters,
                all.register().oldInvoices,
                all.ledger().accountBooks,
                all.delivery().outbox,
                all.delivery().outboxService(),
                all.platform.workingDate());
    }

    public CustomerRecords customerRecords() {
        return new CustomerRecords(
                all.receivables().payments,
                all.ledger().journal,
                all.register().registerRows,
                all.register().accountDataLoader,
                all.register().history);
    }

    public CustomerContacts customerContacts() {
        return new CustomerContacts(
                all.platform.books(),
                all.register().notes,
                all.register().inbox,
                all.register().currentAccounts(),
                () -> all.job.usable().portal() != null);
    }

    OwnDataLoader ownDataLoader() {
        return new OwnDataLoader(
                all.register().accountDataLoader,
                all.invoicing().documents,
                all.register().runs,
                all.register().portalCodes,
                all.register().history,
                all.ledger().accountBooks,
                all.receivables().refunds,
                all.receivables().debtors());
    }

    public Erasure erasure() {
        return new Erasure(
                all.platform.books(),
                new ExpiredAccounts(
                        all.register().accountStates,
                        all.register().inputRows,
                        all.ledger().journal,
                        all.register().holds,
                        all.register().accountLinks),
                all.register().erasedAccounts(),
                all.invoicing().jobRules(),
                all.platform.workingDate(),
                () -> all.job.now().retentionYears());
    }

    public CustomerCards customerCards() {
        return new CustomerCards(
                all.register().accountDataLoader,
                all.register().holds,
                all.register().notes,
                all.ledger().accountBooks,
                all.ledger().virtualAccountIds,
                all.register().runs,
                all.invoicing().runRules(),
                all.platform.workingDate(),
                all.setting(JobSettings::documents));
    }

    public IssuedLists issuedLists() {
        return new IssuedLists(
                all.sql,
                all.invoicing().documents,
                all.receivables().letters,
                all.invoicing().cancellations());
    }

    public Privacy privacy() {
        return new Privacy(
                all.platform.lock,
                all.platform.books(),
                all.platform.auditLog,
                all.register().accountStates,
                personalData(),
                all.platform.workingDate(),
                all.setting(JobSettings::csv));
    }

    private PersonalData personalData() {
        return new PersonalData(
                all.register().accountDataLoader,
                all.invoicing().documents,
                all.receivables().letters,
                all.register().inbox,
                all.delivery().outbox,
                all.delivery().outgoingDocuments(),
                new PersonalRegister(all.register().inputRows, all.register().history, all.register().notes),
                new PersonalMoney(
                        all.invoicing().accountDocuments,
                        all.invoicing().contentTables,
                        all.register().oldInvoices,
                        exporting.ledgerExports(),
                        all.receivables().payments,
                        all.receivables().voucherStore,
                        all.receivables().refunds,
                        all.receivables().debtNotes));
    }

    public BoardFigures boardFigures() {
        return new BoardFigures(
                new BilledAccounts(
                        all.register().accountStates, all.register().accountDataLoader, all.register().billedPeriods),
                all.ledger().accountBooks,
                all.invoicing().jobRules(),
                all.setting(JobSettings::documents),
                all.setting(job -> TariffFolders.read(job.tariffs())));
    }

    public UtilityStatus utilityStatus() {
        return new UtilityStatus(
                all.platform.lock,
                all.platform.workingDate(),
                all.delivery().outboxService(),
                runStates(),
                all.register().holds,
                all.delivery().outbox,
                all.receivables().payments,
                all.invoicing().cancellations(),
                all.setting(job -> job.delivery().ksef().announced()));
    }

    public WorkHistory workHistory() {
        return new WorkHistory(
                all.sql,
                all.platform.lock,
                all.register().runs,
                runStates(),
                all.register().warnings,
                stoppedTotal(),
                all.platform.auditLog,
                all.job.atStart().output());
    }

    private RunStates runStates() {
        return new RunStates(
                all.sql,
                all.register().runs,
                all.invoicing().documents,
                all.receivables().letters,
                all.invoicing().plans);
    }

    StoppedTotal stoppedTotal() {
        return new StoppedTotal(
                new StoredCounter(all.sql, "stopped run"), new StoredCounter(all.sql, "stopped grosze"));
    }

    RunFolder runFolder() {
        return new RunFolder(
                all.invoicing().documents,
                all.invoicing().contentTables,
                runListings(),
                new RunSummaries(
                        all.receivables().letters,
                        all.register().holds,
                        all.register().rejectedRows,
                        all.register().warnings,
                        all.receivables().payments,
                        all.receivables().runLackingRate,
                        all.register().routes,
                        all.invoicing().cancellations()));
    }

    RunListings runListings() {
        return new RunListings(
                all.register().holds,
                all.register().rejectedRows,
                all.register().warnings,
                all.register().rowChanges,
                all.register().history,
                all.receivables().payments,
                all.ledger().journal,
                all.receivables().letters);
    }

    public Exports exports() {
        return new Exports(
                all.sql,
                all.session,
                all.platform.lock,
                all.job.home(),
                all.register().runs,
                all.delivery().outboxService(),
                exporting.exportWriter(),
                copy -> all.on(copy).reports().exporting.exportWriter());
    }

    public RegisterExports registerExports() {
        return new RegisterExports(
                all.sql,
                new RegisterTables(
                        all.register().inputRows,
                        all.register().routes,
                        all.register().accountStates,
                        all.register().history),
                new RouteSheet(all.register().routes, all.register().accountDataLoader),
                all.platform.workingDate(),
                all.setting(JobSettings::documents),
                all.setting(JobSettings::csv));
    }

    public MonthEnd monthEnd() {
        return new MonthEnd(all.sql, all.invoicing().documents, exporting.taxMonths(), exporting.reconciliation());
    }

    UnclaimedSubsidies unclaimedSubsidies() {
        return new UnclaimedSubsidies(
                all.invoicing().documents, exporting.salesRegister(), all.receivables().claimedSubsidies);
    }
}
