package pl.zdroj.app.wiring;

import java.nio.file.Path;
import java.util.function.Supplier;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.delivery.channels.Addressing;
import pl.zdroj.delivery.channels.CustomerMail;
import pl.zdroj.delivery.channels.Dispatch;
import pl.zdroj.delivery.channels.EmailChannel;
import pl.zdroj.delivery.channels.OutgoingDocuments;
import pl.zdroj.delivery.channels.OutgoingLetters;
import pl.zdroj.delivery.channels.PaperChannel;
import pl.zdroj.delivery.channels.Queueing;
import pl.zdroj.delivery.channels.Remedies;
import pl.zdroj.delivery.channels.SendLog;
import pl.zdroj.delivery.channels.SendSettings;
import pl.zdroj.delivery.einvoice.EInvoices;
import pl.zdroj.delivery.files.DocumentFiles;
import pl.zdroj.delivery.files.FolderContents;
import pl.zdroj.delivery.files.IssuedPdfs;
import pl.zdroj.delivery.files.LetterFiles;
import pl.zdroj.delivery.ksef.CollectivePayments;
import pl.zdroj.delivery.ksef.KsefChannel;
import pl.zdroj.delivery.ksef.KsefNumbering;
import pl.zdroj.delivery.ksef.KsefRepair;
import pl.zdroj.delivery.ksef.KsefSessions;
import pl.zdroj.delivery.ksef.OfflineDocuments;
import pl.zdroj.delivery.ksef.ReceiptImport;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.delivery.outbox.PrintFiles;
import pl.zdroj.delivery.outbox.RemedyService;
import pl.zdroj.delivery.outbox.SendOutlook;
import pl.zdroj.delivery.outbox.Sending;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.change.OutputFolder;
import pl.zdroj.platform.db.StoredCounter;

/** Makes the classes of {@code delivery}. */
public final class DeliveryWiring {
    final Outbox outbox;
    final EInvoices eInvoices;
    private final KsefSessions ksefSessions;
    private final StoredCounter printed;
    private final Documents documents;
    private final Path output;
    private final Supplier<SendSettings> sendSettings;
    private final Wiring all;

    DeliveryWiring(Wiring all) {
        this.all = all;
        documents = all.invoicing().documents;
        output = all.job.atStart().output();
        sendSettings = all.setting(job -> job.sendSettings(all.job.environment(), all.clock));
        outbox = new Outbox(all.sql, documents);
        eInvoices = new EInvoices(all.sql, all.invoicing().ksefStamps);
        ksefSessions = new KsefSessions(all.sql);
        printed = new StoredCounter(all.sql, OutputFolder.PRINT_FILES);
    }

    Queueing queueing() {
        return new Queueing(
                all.sql, outbox, documents, all.register().runs, new StoredCounter(all.sql, Queueing.QUEUED));
    }

    DocumentFiles documentFiles() {
        return new DocumentFiles(all.sql, documents, eInvoices, outbox, all.register().runs, output);
    }

    LetterFiles letterFiles() {
        return new LetterFiles(all.receivables().letters, all.invoicing().ksefStamps, outbox);
    }

    FolderContents folderContents() {
        return new FolderContents(all.sql, documents, all.receivables().letters, all.register().runs, printed, output);
    }

    IssuedPdfs issuedPdfs() {
        return new IssuedPdfs(all.sql, documents, all.register().runs, output);
    }

    OutgoingDocuments outgoingDocuments() {
        return new OutgoingDocuments(documents, all.receivables().letters, issuedPdfs(), letterFiles());
    }

    OfflineDocuments offlineDocuments() {
        return new OfflineDocuments(ksefSessions);
    }

    KsefNumbering ksefNumbering() {
        return new KsefNumbering(
                all.sql, outbox, queueing(), documents, all.invoicing().ksefStamps, eInvoices, documentFiles());
    }

    CustomerMail customerMail() {
        return new CustomerMail(
                all.setting(JobSettings::documents), all.setting(JobSettings::delivery), all.job.environment());
    }

    private Addressing addressing() {
        return new Addressing(all.register().inputRows, all.register().history);
    }

    private OutgoingLetters outgoingLetters() {
        ReceivablesWiring receivables = all.receivables();
        return new OutgoingLetters(
                outbox,
                receivables.letters,
                documents,
                receivables.payments,
                terms -> receivables.debtorsUnder(() -> terms),
                receivables::suspenseHints);
    }

    private Dispatch dispatch(SendLog log) {
        SendSettings settings = sendSettings.get();
        return new Dispatch(
                settings,
                log,
                outbox,
                queueing(),
                ksefNumbering(),
                outgoingLetters(),
                () -> new KsefChannel(all.sql, outbox, ksefSessions, eInvoices, ksefNumbering(), settings, log),
                smtp -> new EmailChannel(
                        smtp, settings, log, outbox, queueing(), outgoingDocuments(), outgoingLetters(), addressing()),
                new PaperChannel(
                        all.sql,
                        printed,
                        settings,
                        log,
                        outbox,
                        outgoingDocuments(),
                        outgoingLetters(),
                        addressing(),
                        () -> documents.settingsOf(
                                all.register().runs.last().orElseThrow().id())));
    }

    private CollectivePayments collectivePayments() {
        return new CollectivePayments(
                all.sql,
                all.platform.books(),
                all.receivables().collectiveInvoices,
                all.register().runs,
                all.receivables()::paymentBooker,
                sendSettings);
    }

    public Sending sending() {
        SendOutlook outlook = new SendOutlook(
                outbox,
                outboxService(),
                documents,
                collectivePayments(),
                () -> all.register()
                        .inputFiles()
                        .hasUnreadAccounts(all.job.now().inputSource()),
                sendSettings);
        return new Sending(
                all.sql,
                all.session,
                all.platform.lock,
                all.platform.books(),
                all.platform.outputFolder(),
                outlook,
                this::dispatch,
                collectivePayments(),
                all.receivables().letterWithdrawals());
    }

    public OutboxService outboxService() {
        return new OutboxService(
                all.sql,
                all.platform.lock,
                outbox,
                queueing(),
                all.platform.workingDate(),
                all.setting(JobSettings::delivery),
                all.job.environment());
    }

    public PrintFiles printFiles() {
        return new PrintFiles(output);
    }

    public RemedyService remedyService() {
        Remedies remedies = new Remedies(
                outbox,
                queueing(),
                outgoingDocuments(),
                addressing(),
                all.receivables().letters,
                all.receivables().debtNotes,
                new KsefRepair(documents, eInvoices, offlineDocuments(), documentFiles()));
        return new RemedyService(
                all.platform.lock,
                all.platform.books(),
                outboxService(),
                remedies,
                all.register().currentAccounts(),
                progress -> all.runs().billingRuns().importMendedAccounts(progress));
    }

    public ReceiptImport receiptImport() {
        return new ReceiptImport(
                all.platform.lock,
                all.platform.outputFolder(),
                all.platform.auditLog,
                documents,
                eInvoices,
                all.invoicing().ksefStamps,
                ksefNumbering(),
                sendSettings);
    }
}
