package pl.zdroj.app.wiring;

import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.delivery.channels.CustomerMail;
import pl.zdroj.delivery.ksef.CollectivePayments;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.delivery.outbox.Sending;

/** Makes the classes of {@code delivery}. */
public final class DeliveryWiring {
    final Outbox outbox;
    private final Wiring all;

    DeliveryWiring(Wiring all) {
        this.all = all;
        outbox = new Outbox(all.sql);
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
