package pl.zdroj.register.imports;

import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.register.checks.CrossChecks;
import pl.zdroj.register.checks.RegisterCheck;
import pl.zdroj.register.checks.RowChecks;
import pl.zdroj.register.edits.ErasedAccounts;
import pl.zdroj.register.edits.ManualEdits;
import pl.zdroj.register.edits.ManualReadings;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.inbox.Inbox;
import pl.zdroj.register.radio.Leaks;
import pl.zdroj.register.store.AccountFacts;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.ChargeLinks;
import pl.zdroj.register.store.ChosenAccounts;
import pl.zdroj.register.store.FlatLinks;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InterestRates;
import pl.zdroj.register.store.Items;
import pl.zdroj.register.store.MeterMarks;
import pl.zdroj.register.store.Norms;
import pl.zdroj.register.store.Notes;
// temporary
import pl.zdroj.register.store.OldIdentifiers;
import pl.zdroj.register.store.OldNumbers;
import pl.zdroj.register.store.PortalCodes;
import pl.zdroj.register.store.Routes;
import pl.zdroj.register.store.RowHolds;
import pl.zdroj.register.store.Unbooked;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.tariffs.files.TariffAcceptances;

public final class FromSql {
    private FromSql() {}

    public static InputFiles inputFiles(Sql sql) {
        return new InputFiles(
                new ImportLog(sql, new Runs(sql)), new InputRows(sql), new RejectedRows(sql), new WaitingRows(sql));
    }

    public static Importer importer(Sql sql) {
        return new Importer(
                sql,
                importContexts(sql),
                rowMerges(sql),
                importEffects(sql),
                new ImportCompletion(
                        new Runs(sql),
                        new AccountStates(sql),
                        new Warnings(sql),
                        new CrossChecks(new InputRows(sql), new FlatLinks(sql), new RowHolds(sql)),
                        new UnreadFiles(new InputRows(sql), new AccountStates(sql), new RowHolds(sql)),
                        new RejectedRows(sql),
                        new Routes(sql),
                        new ChosenAccounts(sql)),
                new ImportWarnings(
                        new Warnings(sql),
                        new Unbooked(sql),
                        new RejectedRows(sql),
                        new MeterMarks(sql),
                        new InterestRates(new InputRows(sql)),
                        new AccountStates(sql),
                        new TariffAcceptances(sql, new AccountFacts(sql))),
                new ImportLog(sql, new Runs(sql)),
                new Runs(sql));
    }

    public static ImportUndo importUndo(Sql sql) {
        return new ImportUndo(
                sql,
                importContexts(sql),
                rowMerges(sql),
                rowChecks(sql),
                importEffects(sql),
                new ImportLog(sql, new Runs(sql)),
                new WaitingRows(sql),
                new AccountLinks(sql));
    }

    public static ImportContexts importContexts(Sql sql) {
        return new ImportContexts(
                new Runs(sql),
                new ImportLog(sql, new Runs(sql)),
                new InputRows(sql),
                new RejectedRows(sql),
                new BilledPeriods(sql),
                new MeterMarks(sql),
                new AccountStates(sql));
    }

    public static RowMerges rowMerges(Sql sql) {
        return new RowMerges(
                rowChecks(sql),
                new Overrides(sql),
                erasedAccounts(sql),
                new Leaks(new InputRows(sql), new Inbox(sql)),
                new RowChanges(sql),
                new RejectedRows(sql),
                new AccountStates(sql),
                new Warnings(sql));
    }

    public static RowChecks rowChecks(Sql sql) {
        return new RowChecks(
                new InputRows(sql),
                new AccountLinks(sql),
                new ChargeLinks(sql),
                new Items(new InputRows(sql)),
                new Norms(new InputRows(sql)),
                new BilledPeriods(sql),
                new AccountDataLoader(sql));
    }

    public static ImportEffects importEffects(Sql sql) {
        return new ImportEffects(
                new ImportIndexer(
                        new AccountStates(sql),
                        new FlatLinks(sql),
                        new AccountLinks(sql),
                        new Routes(sql),
                        new OldIdentifiers(sql),
                        new OldNumbers(sql),
                        new Unbooked(sql),
                        new MeterMarks(sql),
                        new ChargeLinks(sql)),
                new AccountStates(sql),
                new AccountLinks(sql),
                new ChargeLinks(sql),
                new CrossChecks(new InputRows(sql), new FlatLinks(sql), new RowHolds(sql)),
                new Leaks(new InputRows(sql), new Inbox(sql)),
                new Warnings(sql),
                new RowHolds(sql));
    }

    public static RegisterCheck registerCheck(Sql sql) {
        return new RegisterCheck(
                new AccountStates(sql),
                new AccountDataLoader(sql),
                new CrossChecks(new InputRows(sql), new FlatLinks(sql), new RowHolds(sql)));
    }

    public static ErasedAccounts erasedAccounts(Sql sql) {
        return new ErasedAccounts(
                sql,
                new InputRows(sql),
                new Overrides(sql),
                new AccountStates(sql),
                new Notes(sql),
                new Inbox(sql),
                new PortalCodes(sql),
                new AuditLog(sql));
    }

    public static ManualEdits manualEdits(Sql sql) {
        return new ManualEdits(
                new InputRows(sql),
                importContexts(sql),
                rowMerges(sql),
                importEffects(sql),
                new Overrides(sql),
                new WaitingRows(sql),
                new AccountStates(sql),
                new AuditLog(sql));
    }

    public static ManualReadings manualReadings(Sql sql) {
        return new ManualReadings(new InputRows(sql), importContexts(sql), rowChecks(sql), manualEdits(sql));
    }
}
