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
public final class OperationsWiring {
    private final Wiring all;

    OperationsWiring(Wiring all) {
        this.all = all;
    }

    public BackupService backupService() {
        return new BackupService(
                all.platform.lock, all.platform.books(), all.platform.workingDate(), jobFiles(), all.job.home());
    }

    public Maintenance maintenance() {
        return new Maintenance(
                all.sql,
                all.session,
                all.platform.lock,
                all.platform.books(),
                all.platform.auditLog,
                all.platform.outputFolder(),
                new Recovery(all.job.home(), all.job.atStart().output(), copy -> new AuditLog(copy.sql())),
                jobFiles(),
                all.job.home());
    }

    public Verification verification() {
        return new Verification(
                all.platform.lock,
                all.platform.books(),
                all.platform.auditLog,
                all.platform.outputFolder(),
                all.job.home(),
                all.register().runs,
                bookChecks(),
                fileCheck());
    }

    private BookChecks bookChecks() {
        return new BookChecks(
                new NumberCheck(
                        all.sql, all.invoicing().documents, all.receivables().letters, all.receivables().voucherStore),
                new TotalsCheck(all.invoicing().documents),
                new PeriodCheck(all.register().accountStates, all.register().billedPeriods),
                new JournalCheck(all.ledger().journal, all.ledger().entryLegs, all.invoicing().documents),
                new ChainCheck(
                        all.sql,
                        all.invoicing().documents,
                        all.invoicing().contentTables,
                        all.register().billedPeriods,
                        new Originals(all.sql),
                        all.platform.outputFolder()));
    }

    private FileCheck fileCheck() {
        return new FileCheck(
                all.register().runs,
                all.invoicing().documents,
                all.receivables().letters,
                all.delivery().issuedPdfs(),
                all.delivery().eInvoices,
                all.delivery().ksefNumbering(),
                all.reports().runFolder(),
                new FileRepair(all.sql, all.platform.workingDate()),
                all.setting(JobSettings::csv),
                all.job.atStart().output());
    }

    public MovingIn movingIn() {
        return new MovingIn(
                all.runs().dryRuns(),
                copy -> all.on(copy).operations().moveReport(),
                all.setting(JobSettings::csv),
                all.setting(JobSettings::input),
                all.job.atStart().file(),
                all.job.atStart().output(),
                all.language);
    }

    private MoveReport moveReport() {
        return new MoveReport(
                all.sql,
                all.register().accountStates,
                all.register().inputRows,
                all.register().oldInvoices,
                all.register().accountDataLoader);
    }

    private JobFiles jobFiles() {
        JobSettings job = all.job.atStart();
        return new JobFiles(job.file(), job.users(), job.tariffs());
    }
}
