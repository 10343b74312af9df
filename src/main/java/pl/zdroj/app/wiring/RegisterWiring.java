package pl.zdroj.app.wiring;

import pl.zdroj.register.checks.CrossChecks;
import pl.zdroj.register.checks.RegisterCheck;
import pl.zdroj.register.checks.RowChecks;
import pl.zdroj.register.edits.DataEntry;
import pl.zdroj.register.edits.DependentAccounts;
import pl.zdroj.register.edits.ErasedAccounts;
import pl.zdroj.register.edits.EverydayEdits;
import pl.zdroj.register.edits.ManualEdits;
import pl.zdroj.register.edits.ManualReadings;
import pl.zdroj.register.edits.RegisterChange;
import pl.zdroj.register.edits.RejectedRowService;
import pl.zdroj.register.edits.RowEdits;
import pl.zdroj.register.history.HoldCheck;
import pl.zdroj.register.imports.ImportCompletion;
import pl.zdroj.register.imports.ImportContexts;
import pl.zdroj.register.imports.ImportEffects;
import pl.zdroj.register.imports.ImportIndexer;
import pl.zdroj.register.imports.ImportUndo;
import pl.zdroj.register.imports.ImportWarnings;
import pl.zdroj.register.imports.Importer;
import pl.zdroj.register.imports.InputFiles;
import pl.zdroj.register.imports.RowMerges;
import pl.zdroj.register.imports.UnreadFiles;
import pl.zdroj.register.radio.Leaks;
import pl.zdroj.register.readings.ReaderRounds;
import pl.zdroj.register.readings.RouteReadings;
import pl.zdroj.register.store.CurrentAccounts;

/** Makes the rules and use cases of {@code register}. */
public final class RegisterWiring extends RegisterStores {

    RegisterWiring(Wiring all) {
        super(all);
    }

    CurrentAccounts currentAccounts() {
        return new CurrentAccounts(inputRows, workingDate());
    }

    HoldCheck holdCheck() {
        return new HoldCheck(
                runs,
                accountDataLoader,
                accountLinks,
                accountStates,
                holds,
                invoicing().jobRules(),
                workingDate(),
                currentAccounts());
    }

    InputFiles inputFiles() {
        return new InputFiles(importLog, inputRows, rejectedRows, waitingRows);
    }

    Importer importer() {
        return new Importer(
                sql,
                importContexts(),
                rowMerges(),
                importEffects(),
                new ImportCompletion(
                        runs,
                        accountStates,
                        warnings,
                        crossChecks(),
                        new UnreadFiles(inputRows, accountStates, rowHolds),
                        rejectedRows,
                        routes,
                        chosenAccounts),
                new ImportWarnings(
                        warnings,
                        unbooked,
                        rejectedRows,
                        meterMarks,
                        interestRates,
                        accountStates,
                        tariffs().tariffAcceptances()),
                importLog,
                runs);
    }

    ImportUndo importUndo() {
        return new ImportUndo(
                sql, importContexts(), rowMerges(), rowChecks(), importEffects(), importLog, waitingRows, accountLinks);
    }

    ImportContexts importContexts() {
        return new ImportContexts(runs, importLog, inputRows, rejectedRows, billedPeriods, meterMarks, accountStates);
    }

    RowMerges rowMerges() {
        return new RowMerges(
                rowChecks(), overrides, erasedAccounts(), leaks(), rowChanges, rejectedRows, accountStates, warnings);
    }

    RowChecks rowChecks() {
        return new RowChecks(inputRows, accountLinks, chargeLinks, items, norms, billedPeriods, accountDataLoader);
    }

    ImportEffects importEffects() {
        return new ImportEffects(
                new ImportIndexer(
                        accountStates,
                        flatLinks,
                        accountLinks,
                        routes,
                        oldIdentifiers,
                        oldNumbers,
                        unbooked,
                        meterMarks,
                        chargeLinks),
                accountStates,
                accountLinks,
                chargeLinks,
                crossChecks(),
                leaks(),
                warnings,
                rowHolds);
    }

    CrossChecks crossChecks() {
        return new CrossChecks(inputRows, flatLinks, rowHolds);
    }

    Leaks leaks() {
        return new Leaks(inputRows, inbox);
    }

    RegisterCheck registerCheck() {
        return new RegisterCheck(accountStates, accountDataLoader, crossChecks());
    }

    ErasedAccounts erasedAccounts() {
        return new ErasedAccounts(sql, inputRows, overrides, accountStates, notes, inbox, portalCodes, auditLog);
    }

    ManualEdits manualEdits() {
        return new ManualEdits(
                inputRows,
                importContexts(),
                rowMerges(),
                importEffects(),
                overrides,
                waitingRows,
                accountStates,
                auditLog);
    }

    ManualReadings manualReadings() {
        return new ManualReadings(inputRows, importContexts(), rowChecks(), manualEdits());
    }

    RegisterChange registerChange() {
        return new RegisterChange(
                invoicing().jobRules(),
                holdCheck(),
                inputRows,
                accountDataLoader,
                history,
                manualEdits(),
                auditLog,
                rules -> new EverydayEdits(
                        inputRows,
                        registerRows,
                        accountDataLoader,
                        routes,
                        new DependentAccounts(inputRows, flatLinks, accountLinks),
                        rules));
    }

    public RowEdits rowEdits() {
        return new RowEdits(
                books(), invoicing().jobRules(), registerRows, registerChange(), norms, items, tariffFiles());
    }

    public RejectedRowService rejectedRowService() {
        return new RejectedRowService(books(), runs, waitingRows, rowHolds, holdCheck(), registerChange(), auditLog);
    }

    public DataEntry dataEntry() {
        return new DataEntry(
                books(),
                holdCheck(),
                history,
                inputRows,
                accountDataLoader,
                registerRows,
                manualEdits(),
                manualReadings());
    }

    public RouteReadings routeReadings() {
        return new RouteReadings(workingDate(), accountIndex, accountDataLoader, dataEntry(), manualReadings());
    }

    public ReaderRounds readerRounds() {
        return new ReaderRounds(
                books(), workingDate(), runs, inbox, accountDataLoader, holdCheck(), routeReadings(), manualReadings());
    }
}
