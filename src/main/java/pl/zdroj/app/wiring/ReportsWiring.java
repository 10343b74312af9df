package pl.zdroj.app.wiring;

import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.reports.board.BilledAccounts;
import pl.zdroj.reports.board.BoardFigures;
import pl.zdroj.reports.customer.AccountSearch;
import pl.zdroj.reports.customer.CustomerCards;
import pl.zdroj.reports.customer.Customers;
import pl.zdroj.reports.customer.IssuedLists;
import pl.zdroj.reports.customer.Privacy;
import pl.zdroj.reports.exports.AccrualExports;
import pl.zdroj.reports.exports.DocumentExports;
import pl.zdroj.reports.exports.Export;
import pl.zdroj.reports.exports.ExportWriter;
import pl.zdroj.reports.exports.Exports;
import pl.zdroj.reports.exports.Jpk;
import pl.zdroj.reports.exports.LedgerExports;
import pl.zdroj.reports.exports.MonthEnd;
import pl.zdroj.reports.exports.OfficeExports;
import pl.zdroj.reports.exports.ReceivablesExports;
import pl.zdroj.reports.exports.Reconciliation;
import pl.zdroj.reports.exports.RegisterExports;
import pl.zdroj.reports.exports.RegisterTables;
import pl.zdroj.reports.exports.RouteSheet;
import pl.zdroj.reports.exports.SalesRegister;
import pl.zdroj.reports.exports.TaxMonths;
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

    ReportsWiring(Wiring all) {
        this.all = all;
    }

    public AccountSearch accountSearch() {
        return new AccountSearch(
                all.sql,
                all.platform.workingDate(),
                all.register().currentAccounts(),
                all.register().accountIndex,
                all.setting(JobSettings::issuer));
    }

    public Customers customers() {
        return new Customers(
                all.sql, all.platform.workingDate(), all.job.atStart().output());
    }

    public CustomerCards customerCards() {
        return new CustomerCards(
                all.sql,
                all.platform.books(),
                all.platform.workingDate(),
                all.register().currentAccounts(),
                all.delivery().outboxService(),
                all.setting(JobSettings::issuer),
                () -> all.job.usable().portal() != null);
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
                all.sql,
                all.platform.lock,
                all.platform.books(),
                ledgerExports(),
                all.platform.workingDate(),
                all.invoicing().jobRules(),
                all.setting(JobSettings::csv),
                () -> all.job.now().retentionYears(),
                all.job.atStart().output());
    }

    public BoardFigures boardFigures() {
        return new BoardFigures(
                new BilledAccounts(
                        all.register().accountStates, all.register().accountDataLoader, all.register().billedPeriods),
                all.ledger().accountBooks,
                all.invoicing().jobRules(),
                all.setting(JobSettings::issuer),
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
        return new StoppedTotal(all.sql);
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

    private RunListings runListings() {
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
                exportWriter(),
                copy -> all.on(copy).reports().exportWriter());
    }

    private ExportWriter exportWriter() {
        return new ExportWriter(
                new Export.Sources(
                        new DocumentExports(
                                salesRegister(),
                                taxMonths(),
                                all.invoicing().cancellations(),
                                all.setting(job ->
                                        new Jpk.Header(job.issuer().seller(), job.filer(), all.clock.instant()))),
                        ledgerExports(),
                        new AccrualExports(
                                all.invoicing().runRules(),
                                all.register().accountStates,
                                all.register().accountDataLoader,
                                all.invoicing().documents,
                                all.register().runs,
                                all.setting(job -> job.issuer().chart())),
                        new ReceivablesExports(
                                all.receivables().voucherStore,
                                all.receivables().refunds,
                                all.ledger().journal,
                                all.receivables().debtors(),
                                runListings(),
                                all.setting(job -> job.issuer().dunning())),
                        new OfficeExports(all.delivery().outbox, all.platform.auditLog)),
                all.register().accountStates,
                all.register().runs,
                all.delivery().queueing(),
                all.platform.workingDate(),
                all.setting(JobSettings::csv));
    }

    private LedgerExports ledgerExports() {
        return new LedgerExports(
                all.ledger().journal, all.ledger().accountBooks, all.register().inputRows, reconciliation());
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
                all.setting(JobSettings::issuer),
                all.setting(JobSettings::csv));
    }

    public MonthEnd monthEnd() {
        return new MonthEnd(all.sql, all.invoicing().documents, taxMonths(), reconciliation());
    }

    private Reconciliation reconciliation() {
        return new Reconciliation(
                all.ledger().journal,
                all.ledger().accountBooks,
                salesRegister(),
                all.invoicing().contentTables,
                taxMonths(),
                all.receivables().payments,
                all.receivables().voucherStore);
    }

    private TaxMonths taxMonths() {
        return new TaxMonths(
                all.invoicing().documents,
                salesRegister(),
                all.delivery().outbox,
                all.invoicing().ksefStamps,
                all.delivery().offlineDocuments(),
                all.register().runs);
    }

    private SalesRegister salesRegister() {
        return new SalesRegister(all.invoicing().documents, all.invoicing().contentTables);
    }

    UnclaimedSubsidies unclaimedSubsidies() {
        return new UnclaimedSubsidies(all.invoicing().documents, salesRegister(), all.receivables().claimedSubsidies);
    }
}
