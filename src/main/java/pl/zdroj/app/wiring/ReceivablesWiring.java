package pl.zdroj.app.wiring;

import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.receivables.cash.CashService;
import pl.zdroj.receivables.dunning.DebtService;
import pl.zdroj.receivables.interest.InterestRateService;
import pl.zdroj.receivables.matching.LikelyCustomers;
import pl.zdroj.receivables.payments.PaymentService;
import pl.zdroj.receivables.refunds.RefundService;

/** Makes the classes of {@code receivables}. */
public record ReceivablesWiring(Wiring all) {
    LikelyCustomers likelyCustomers() {
        return new LikelyCustomers(
                all.sql, all.platform.workingDate(), all.register().currentAccounts(), all.register().accountIndex);
    }

    public PaymentService paymentService() {
        return new PaymentService(
                all.sql,
                all.platform.books(),
                all.register().currentAccounts(),
                all.delivery().outbox,
                likelyCustomers(),
                all.setting(JobSettings::issuer));
    }

    public RefundService refundService() {
        return new RefundService(
                all.sql,
                all.platform.books(),
                all.platform.workingDate(),
                all.register().currentAccounts(),
                paymentService(),
                all.setting(JobSettings::issuer));
    }

    public DebtService debtService() {
        return new DebtService(
                all.sql,
                all.platform.books(),
                all.platform.workingDate(),
                all.register().currentAccounts(),
                all.delivery().outbox,
                paymentService(),
                all.setting(JobSettings::issuer));
    }

    public InterestRateService interestRateService() {
        return new InterestRateService(all.sql, all.platform.books(), all.platform.workingDate());
    }

    public CashService cashService() {
        return new CashService(all.sql, all.platform.books(), all.setting(JobSettings::issuer));
    }
}
