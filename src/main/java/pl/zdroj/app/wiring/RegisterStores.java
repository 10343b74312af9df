package pl.zdroj.app.wiring;

import pl.zdroj.register.edits.History;
import pl.zdroj.register.edits.RegisterRows;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.register.history.ExtraBills;
import pl.zdroj.register.history.OthersBilling;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.ImportLog;
import pl.zdroj.register.imports.Overrides;
import pl.zdroj.register.imports.RejectedRows;
import pl.zdroj.register.imports.RowChanges;
import pl.zdroj.register.imports.WaitingRows;
import pl.zdroj.register.inbox.Inbox;
import pl.zdroj.register.store.AccountFacts;
import pl.zdroj.register.store.AccountIndex;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.AccountTies;
import pl.zdroj.register.store.ChargeLinks;
import pl.zdroj.register.store.ChosenAccounts;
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

/** The stores of {@code register}, which every higher module reads. */
abstract class RegisterStores extends ModuleWiring {
    final InputRows inputRows = new InputRows(sql);
    private final ExtraBills extraBills = new ExtraBills(sql);
    final BilledPeriods billedPeriods = new BilledPeriods(sql, platform.monthIndex, extraBills);
    final Runs runs = new Runs(sql, platform.snapshots);
    final AccountStates accountStates = new AccountStates(sql, billedPeriods);
    final AccountFacts accountFacts = new AccountFacts(sql, accountStates);
    final AccountLinks accountLinks = new AccountLinks(sql, inputRows);
    final FlatLinks flatLinks = new FlatLinks(sql);
    final Routes routes = new Routes(sql, inputRows);
    final ChosenAccounts chosenAccounts = new ChosenAccounts(sql, accountStates, accountLinks, routes);
    final Holds holds = new Holds(sql);
    final RowHolds rowHolds = new RowHolds(sql, accountStates);
    final Warnings warnings = new Warnings(sql);
    final Notes notes = new Notes(sql, accountStates);
    final MeterMarks meterMarks = new MeterMarks(sql);
    final OldIdentifiers oldIdentifiers = new OldIdentifiers(sql, inputRows);
    final OldNumbers oldNumbers = new OldNumbers(sql);
    final OldInvoices oldInvoices = new OldInvoices(inputRows, oldNumbers);
    final ChargeLinks chargeLinks = new ChargeLinks(sql, inputRows, oldInvoices, billedPeriods);
    private final OthersBilling othersBilling = new OthersBilling(sql, inputRows);
    private final AccountTies accountTies = new AccountTies(sql, inputRows, accountLinks, rowHolds, othersBilling);
    final AccountDataLoader accountDataLoader = new AccountDataLoader(
            inputRows, accountStates, billedPeriods, rowHolds, flatLinks, accountTies, chargeLinks);
    final PortalCodes portalCodes = new PortalCodes(sql);
    final Unbooked unbooked = new Unbooked(sql);
    final Inbox inbox = new Inbox(sql);
    final History history = new History(sql, accountDataLoader);
    final RegisterRows registerRows = new RegisterRows(sql, inputRows);
    final RejectedRows rejectedRows = new RejectedRows(sql, rowHolds);
    final WaitingRows waitingRows = new WaitingRows(sql);
    final RowChanges rowChanges = new RowChanges(sql);
    final Overrides overrides = new Overrides(sql);
    final Items items = new Items(inputRows);
    final Norms norms = new Norms(inputRows);
    final InterestRates interestRates = new InterestRates(inputRows);
    final ImportLog importLog = new ImportLog(sql, runs);
    final AccountIndex accountIndex = new AccountIndex(sql, inputRows, accountStates);

    RegisterStores(Wiring all) {
        super(all);
    }
}
