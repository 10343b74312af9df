package pl.zdroj.app.wiring;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.DatabaseSession;
import pl.zdroj.platform.change.OutputFolder;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.tariffs.files.TariffFolders;

/** What the wiring of every module above {@code platform} draws on. Another module is made only when it is asked for. */
abstract class ModuleWiring {
    final Wiring all;
    final Sql sql;
    final DatabaseSession session;
    final PlatformWiring platform;
    final WriteLock lock;
    final AuditLog auditLog;
    final Path output;

    ModuleWiring(Wiring all) {
        this.all = all;
        sql = all.sql;
        session = all.session;
        platform = all.platform;
        lock = platform.lock;
        auditLog = platform.auditLog;
        output = all.job.atStart().output();
    }

    final Books books() {
        return platform.books();
    }

    final WorkingDate workingDate() {
        return platform.workingDate();
    }

    final OutputFolder outputFolder() {
        return platform.outputFolder();
    }

    /** One setting, as the job file has it whenever it is asked for. */
    final <T> Supplier<T> setting(Function<JobSettings, T> part) {
        return () -> part.apply(all.job.now());
    }

    final Supplier<DocumentSettings> documentSettings() {
        return setting(JobSettings::documents);
    }

    final Supplier<TariffFolders> tariffFiles() {
        return setting(job -> TariffFolders.read(job.tariffs()));
    }

    final TariffsWiring tariffs() {
        return all.tariffs();
    }

    final LedgerWiring ledger() {
        return all.ledger();
    }

    final RegisterWiring register() {
        return all.register();
    }

    final InvoicingWiring invoicing() {
        return all.invoicing();
    }

    final ReceivablesWiring receivables() {
        return all.receivables();
    }

    final DeliveryWiring delivery() {
        return all.delivery();
    }

    final ReportsWiring reports() {
        return all.reports();
    }

    final RunsWiring runs() {
        return all.runs();
    }
}
