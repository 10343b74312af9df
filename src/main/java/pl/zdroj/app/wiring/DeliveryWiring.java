package pl.zdroj.app.wiring;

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
public final class DeliveryWiring extends ModuleWiring {
    private final Documents documents = invoicing().documents;
    final Outbox outbox = new Outbox(sql, documents);
    final EInvoices eInvoices = new EInvoices(sql, invoicing().ksefStamps);
    private final KsefSessions ksefSessions = new KsefSessions(sql);
    private final StoredCounter printed = new StoredCounter(sql, OutputFolder.PRINT_FILES);
    private final Supplier<SendSettings> sendSettings =
            setting(now -> now.sendSettings(all.job.environment(), all.clock));

    DeliveryWiring(Wiring all) {
        super(all);
    }

    Queueing queueing() {
        return new Queueing(sql, outbox, documents, register().runs, new StoredCounter(sql, Queueing.QUEUED));
    }

    DocumentFiles documentFiles() {
        return new DocumentFiles(sql, documents, eInvoices, outbox, register().runs, output);
    }

    LetterFiles letterFiles() {
        return new LetterFiles(receivables().letters, invoicing().ksefStamps, outbox);
    }

    FolderContents folderContents() {
        return new FolderContents(sql, documents, receivables().letters, register().runs, printed, output);
    }

    IssuedPdfs issuedPdfs() {
        return new IssuedPdfs(sql, documents, register().runs, output);
    }

    OutgoingDocuments outgoingDocuments() {
        return new OutgoingDocuments(documents, receivables().letters, issuedPdfs(), letterFiles());
    }

    OfflineDocuments offlineDocuments() {
        return new OfflineDocuments(ksefSessions);
    }

    KsefNumbering ksefNumbering() {
        return new KsefNumbering(
                sql, outbox, queueing(), documents, invoicing().ksefStamps, eInvoices, documentFiles());
    }

    CustomerMail customerMail() {
        return new CustomerMail(documentSettings(), setting(JobSettings::delivery), all.job.environment());
    }

    private Addressing addressing() {
        return new Addressing(register().inputRows, register().history);
    }

    private OutgoingLetters outgoingLetters() {
        return new OutgoingLetters(
                outbox,
                receivables().letters,
                documents,
                receivables().payments,
                terms -> receivables().debtorsUnder(() -> terms),
                receivables()::suspenseHints);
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
                () -> new KsefChannel(sql, outbox, ksefSessions, eInvoices, ksefNumbering(), settings, log),
                smtp -> new EmailChannel(
                        smtp, settings, log, outbox, queueing(), outgoingDocuments(), outgoingLetters(), addressing()),
                new PaperChannel(
                        sql,
                        printed,
                        settings,
                        log,
                        outbox,
                        outgoingDocuments(),
                        outgoingLetters(),
                        addressing(),
                        () -> documents.settingsOf(
                                register().runs.last().orElseThrow().id())));
    }

    private CollectivePayments collectivePayments() {
        return new CollectivePayments(
                sql,
                books(),
                receivables().collectiveInvoices,
                register().runs,
                receivables()::paymentBooker,
                sendSettings);
    }

    public Sending sending() {
        SendOutlook outlook = new SendOutlook(
                outbox,
                outboxService(),
                documents,
                collectivePayments(),
                () -> register().inputFiles().hasUnreadAccounts(all.job.now().inputSource()),
                sendSettings);
        return new Sending(
                sql,
                session,
                lock,
                books(),
                outputFolder(),
                outlook,
                this::dispatch,
                collectivePayments(),
                receivables().letterWithdrawals());
    }

    public OutboxService outboxService() {
        return new OutboxService(
                sql, lock, outbox, queueing(), workingDate(), setting(JobSettings::delivery), all.job.environment());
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
                receivables().letters,
                receivables().debtNotes,
                new KsefRepair(documents, eInvoices, offlineDocuments(), documentFiles()));
        return new RemedyService(
                lock,
                books(),
                outboxService(),
                remedies,
                register().currentAccounts(),
                progress -> runs().billingRuns().importMendedAccounts(progress));
    }

    public ReceiptImport receiptImport() {
        return new ReceiptImport(
                lock,
                outputFolder(),
                auditLog,
                documents,
                eInvoices,
                invoicing().ksefStamps,
                ksefNumbering(),
                sendSettings);
    }
}
