package pl.zdroj.app.wiring;

import pl.zdroj.register.edits.DataEntry;
import pl.zdroj.register.edits.History;
import pl.zdroj.register.edits.RegisterChange;
import pl.zdroj.register.edits.RowEdits;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.register.history.HoldCheck;
import pl.zdroj.register.history.OthersBilling;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.ImportLog;
import pl.zdroj.register.imports.RejectedRows;
import pl.zdroj.register.imports.RowChanges;
import pl.zdroj.register.imports.WaitingRows;
import pl.zdroj.register.inbox.Inbox;
import pl.zdroj.register.readings.ReaderRounds;
import pl.zdroj.register.readings.RouteReadings;
import pl.zdroj.register.store.AccountFacts;
import pl.zdroj.register.store.AccountIndex;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.AccountTies;
import pl.zdroj.register.store.ChargeLinks;
import pl.zdroj.register.store.ChosenAccounts;
import pl.zdroj.register.store.CurrentAccounts;
import pl.zdroj.register.store.FlatLinks;
import pl.zdroj.register.store.Holds;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InterestRates;
import pl.zdroj.register.store.Items;
import pl.zdroj.register.store.MeterMarks;
import pl.zdroj.register.store.Norms;
import pl.zdroj.register.store.Notes;
import pl.zdroj.register.store.OldIdentifiers;
import pl.zdroj.register.store.OldInvoices;
import pl.zdroj.register.store.OldNumbers;
import pl.zdroj.register.store.PortalCodes;
import pl.zdroj.register.store.Routes;
import pl.zdroj.register.store.RowHolds;
import pl.zdroj.register.store.Unbooked;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.tariffs.files.TariffFolders;

/** Makes the classes of {@code register}. */
public final class RegisterWiring {
    final AccountIndex accountIndex = new AccountIndex();
    final InputRows inputRows;
    final AccountFacts accountFacts;
    final AccountLinks accountLinks;
    final AccountTies accountTies;
    final ChargeLinks chargeLinks;
    final FlatLinks flatLinks;
    final ChosenAccounts chosenAccounts;
    final Holds holds;
    final RowHolds rowHolds;
    final Warnings warnings;
    final Notes notes;
    final MeterMarks meterMarks;
    final OldIdentifiers oldIdentifiers;
    final OldInvoices oldInvoices;
    final OldNumbers oldNumbers;
    final PortalCodes portalCodes;
    final Routes routes;
    final Unbooked unbooked;
    final Inbox inbox;
    final Runs runs;
    final BilledPeriods billedPeriods;
    final AccountDataLoader accountDataLoader;
    final OthersBilling othersBilling;
    final History history;
    final RejectedRows rejectedRows;
    final WaitingRows waitingRows;
    final RowChanges rowChanges;
    final Items items;
    final Norms norms;
    final InterestRates interestRates;
    final ImportLog importLog;
    final AccountStates accountStates;
    private final Wiring all;

    RegisterWiring(Wiring all) {
        this.all = all;
        accountStates = new AccountStates(all.sql);
        inputRows = new InputRows(all.sql);
        accountFacts = new AccountFacts(all.sql);
        accountLinks = new AccountLinks(all.sql);
        accountTies = new AccountTies(all.sql);
        chargeLinks = new ChargeLinks(all.sql);
        flatLinks = new FlatLinks(all.sql);
        chosenAccounts = new ChosenAccounts(all.sql);
        holds = new Holds(all.sql);
        rowHolds = new RowHolds(all.sql);
        warnings = new Warnings(all.sql);
        notes = new Notes(all.sql);
        meterMarks = new MeterMarks(all.sql);
        oldIdentifiers = new OldIdentifiers(all.sql);
        oldInvoices = new OldInvoices(all.sql);
        oldNumbers = new OldNumbers(all.sql);
        portalCodes = new PortalCodes(all.sql);
        routes = new Routes(all.sql);
        unbooked = new Unbooked(all.sql);
        inbox = new Inbox(all.sql);
        runs = new Runs(all.sql);
        billedPeriods = new BilledPeriods(all.sql);
        accountDataLoader = new AccountDataLoader(all.sql);
        othersBilling = new OthersBilling(all.sql);
        history = new History(all.sql);
        rejectedRows = new RejectedRows(all.sql);
        waitingRows = new WaitingRows(all.sql);
        rowChanges = new RowChanges(all.sql);
        items = new Items(inputRows);
        norms = new Norms(inputRows);
        interestRates = new InterestRates(all.sql, inputRows);
        importLog = new ImportLog(all.sql, runs);
    }

    CurrentAccounts currentAccounts() {
        return new CurrentAccounts(inputRows, all.platform.workingDate());
    }

    HoldCheck holdCheck() {
        return new HoldCheck(all.sql, all.invoicing().jobRules(), all.platform.workingDate(), currentAccounts());
    }

    RegisterChange registerChange() {
        return new RegisterChange(all.sql, all.invoicing().jobRules(), holdCheck());
    }

    public RowEdits rowEdits() {
        return new RowEdits(
                all.sql,
                all.platform.books(),
                all.invoicing().jobRules(),
                holdCheck(),
                registerChange(),
                all.setting(job -> TariffFolders.read(job.tariffs())));
    }

    public DataEntry dataEntry() {
        return new DataEntry(all.sql, all.platform.books(), holdCheck());
    }

    public RouteReadings routeReadings() {
        return new RouteReadings(all.sql, all.platform.workingDate(), accountIndex, dataEntry());
    }

    public ReaderRounds readerRounds() {
        return new ReaderRounds(
                all.sql, all.platform.books(), all.platform.workingDate(), holdCheck(), routeReadings());
    }
}
