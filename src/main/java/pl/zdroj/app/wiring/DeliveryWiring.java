package pl.zdroj.app.wiring;

import java.nio.file.Path;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.delivery.channels.CustomerMail;
import pl.zdroj.delivery.channels.OutgoingDocuments;
import pl.zdroj.delivery.channels.Queueing;
import pl.zdroj.delivery.einvoice.EInvoices;
import pl.zdroj.delivery.files.DocumentFiles;
import pl.zdroj.delivery.files.IssuedPdfs;
import pl.zdroj.delivery.files.LetterFiles;
import pl.zdroj.delivery.ksef.CollectivePayments;
import pl.zdroj.delivery.ksef.KsefNumbering;
import pl.zdroj.delivery.ksef.KsefSessions;
import pl.zdroj.delivery.ksef.OfflineDocuments;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.delivery.outbox.Sending;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.db.StoredCounter;

/** Makes the classes of {@code delivery}. */
public final class DeliveryWiring {
    final Outbox outbox;
    final EInvoices eInvoices;
    private final KsefSessions ksefSessions;
    private final Documents documents;
    private final Path output;
    private final Wiring all;

    DeliveryWiring(Wiring all) {
        this.all = all;
        documents = all.invoicing().documents;
        output = all.job.atStart().output();
        outbox = new Outbox(all.sql, documents);
        eInvoices = new EInvoices(all.sql, all.invoicing().ksefStamps);
        ksefSessions = new KsefSessions(all.sql);
    }

    Queueing queueing() {
        return new Queueing(
                all.sql, outbox, documents, all.register().runs, new StoredCounter(all.sql, Queueing.QUEUED));
    }

    DocumentFiles documentFiles() {
        return new DocumentFiles(all.sql, documents, eInvoices, outbox, all.register().runs);
    }

    LetterFiles letterFiles() {
        return new LetterFiles(all.receivables().letters, all.invoicing().ksefStamps, outbox);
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
                all.sql, outbox, queueing(), documents, all.invoicing().ksefStamps, eInvoices, documentFiles(), output);
    }

    public OutboxService outboxService() {
        return new OutboxService(
                all.sql,
                all.platform.lock,
                all.platform.books(),
                all.platform.workingDate(),
                all.register().currentAccounts(),
                progress -> all.runs().billingRuns().importMendedAccounts(progress),
                all.setting(JobSettings::delivery),
                all.setting(job -> job.dispatch(all.job.environment(), all.clock)),
                all.job.atStart().output(),
                all.job.environment());
    }

    CollectivePayments collectivePayments() {
        return new CollectivePayments(
                all.sql, all.platform.books(), all.setting(job -> job.dispatch(all.job.environment(), all.clock)));
    }

    public Sending sending() {
        return new Sending(
                all.sql,
                all.session,
                all.platform.lock,
                all.platform.books(),
                all.platform.outputFolder(),
                collectivePayments(),
                all.receivables().debtService(),
                outboxService(),
                all.setting(job -> job.dispatch(all.job.environment(), all.clock)),
                all.setting(JobSettings::inputSource),
                all.job.atStart().output());
    }

    CustomerMail customerMail() {
        return new CustomerMail(
                all.setting(JobSettings::issuer), all.setting(JobSettings::delivery), all.job.environment());
    }
}
