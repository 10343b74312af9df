package pl.zdroj.app.wiring;

import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.operations.backup.BackupService;
import pl.zdroj.operations.backup.JobFiles;
import pl.zdroj.operations.backup.Maintenance;
import pl.zdroj.operations.backup.Recovery;
import pl.zdroj.operations.movingin.MoveReport;
import pl.zdroj.operations.movingin.MovingIn;
import pl.zdroj.operations.verify.BookChecks;
import pl.zdroj.operations.verify.ChainCheck;
import pl.zdroj.operations.verify.FileCheck;
import pl.zdroj.operations.verify.FileRepair;
import pl.zdroj.operations.verify.JournalCheck;
import pl.zdroj.operations.verify.NumberCheck;
import pl.zdroj.operations.verify.Originals;
import pl.zdroj.operations.verify.PeriodCheck;
import pl.zdroj.operations.verify.TotalsCheck;
import pl.zdroj.operations.verify.Verification;
import pl.zdroj.platform.change.AuditLog;

/** Makes the classes of {@code operations}. */
public final class OperationsWiring extends ModuleWiring {
    OperationsWiring(Wiring all) {
        super(all);
    }

    public BackupService backupService() {
        return new BackupService(lock, books(), workingDate(), jobFiles(), all.job.home());
    }

    public Maintenance maintenance() {
        return new Maintenance(
                sql,
                session,
                lock,
                books(),
                auditLog,
                outputFolder(),
                new Recovery(all.job.home(), output, copy -> new AuditLog(copy.sql())),
                jobFiles(),
                all.job.home());
    }

    public Verification verification() {
        return new Verification(
                lock, books(), auditLog, outputFolder(), all.job.home(), register().runs, bookChecks(), fileCheck());
    }

    private BookChecks bookChecks() {
        return new BookChecks(
                new NumberCheck(sql, invoicing().documents, receivables().letters, receivables().voucherStore),
                new TotalsCheck(invoicing().documents),
                new PeriodCheck(register().accountStates, register().billedPeriods),
                new JournalCheck(ledger().journal, ledger().entryLegs, invoicing().documents),
                new ChainCheck(
                        sql,
                        invoicing().documents,
                        invoicing().contentTables,
                        register().billedPeriods,
                        new Originals(sql),
                        outputFolder()));
    }

    private FileCheck fileCheck() {
        return new FileCheck(
                register().runs,
                invoicing().documents,
                receivables().letters,
                delivery().issuedPdfs(),
                delivery().eInvoices,
                delivery().ksefNumbering(),
                reports().runFolder(),
                new FileRepair(sql, workingDate()),
                setting(JobSettings::csv),
                output);
    }

    public MovingIn movingIn() {
        return new MovingIn(
                runs().dryRuns(),
                copy -> all.on(copy).operations().moveReport(),
                setting(JobSettings::csv),
                setting(JobSettings::input),
                all.job.atStart().file(),
                output,
                all.language);
    }

    private MoveReport moveReport() {
        return new MoveReport(
                sql,
                register().accountStates,
                register().inputRows,
                register().oldInvoices,
                register().accountDataLoader);
    }

    private JobFiles jobFiles() {
        JobSettings job = all.job.atStart();
        return new JobFiles(job.file(), job.users(), job.tariffs());
    }
}
