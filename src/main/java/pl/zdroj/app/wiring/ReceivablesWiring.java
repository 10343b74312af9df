package pl.zdroj.app.wiring;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.receivables.cash.CashDesk;
import pl.zdroj.receivables.cash.CashService;
import pl.zdroj.receivables.cash.ListBooking;
import pl.zdroj.receivables.cash.OddAmounts;
import pl.zdroj.receivables.cash.VoucherStore;
import pl.zdroj.receivables.dunning.ClaimedSubsidies;
import pl.zdroj.receivables.dunning.DebtNotes;
import pl.zdroj.receivables.dunning.DebtService;
import pl.zdroj.receivables.dunning.Debtors;
import pl.zdroj.receivables.dunning.Dunning;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.receivables.dunning.SuspenseHints;
import pl.zdroj.receivables.interest.InterestRateService;
import pl.zdroj.receivables.matching.CollectiveInvoices;
import pl.zdroj.receivables.matching.IndividualAccounts;
import pl.zdroj.receivables.matching.LikelyCustomers;
import pl.zdroj.receivables.payments.EntryChecks;
import pl.zdroj.receivables.payments.PayerCredit;
import pl.zdroj.receivables.payments.PaymentBooker;
import pl.zdroj.receivables.payments.PaymentService;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.receivables.refunds.RefundService;
import pl.zdroj.receivables.refunds.Refunds;
import pl.zdroj.register.history.Run;

/** Makes the classes of {@code receivables}. */
public final class ReceivablesWiring {
    final VoucherStore voucherStore;
    final Refunds refunds;
    final Payments payments;
    final Letters letters;
    final StoredCounter runLackingRate;
    final DebtNotes debtNotes;
    final ClaimedSubsidies claimedSubsidies;
    final CollectiveInvoices collectiveInvoices;
    private final Wiring all;

    ReceivablesWiring(Wiring all) {
        this.all = all;
        voucherStore = new VoucherStore(all.sql);
        refunds = new Refunds(all.sql);
        payments = new Payments(all.sql);
        letters = new Letters(all.sql);
        runLackingRate = Dunning.rateMissing(all.sql);
        debtNotes = new DebtNotes(all.sql);
        claimedSubsidies = new ClaimedSubsidies(all.sql);
        collectiveInvoices = new CollectiveInvoices(all.sql);
    }

    IndividualAccounts individualAccounts() {
        return new IndividualAccounts(
                all.sql, all.setting(job -> Optional.ofNullable(job.issuer().accountPrefix())));
    }

    PaymentBooker paymentBooker(Run run) {
        return new PaymentBooker(all.sql, run);
    }

    Debtors debtors() {
        return new Debtors(all.sql, all.setting(job -> job.issuer().dunning()));
    }

    SuspenseHints suspenseHints(@Nullable String accountPrefix) {
        return new SuspenseHints(all.sql, accountPrefix);
    }

    Dunning dunning(Run run) {
        return new Dunning(all.sql, run);
    }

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
                entryChecks(),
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

    PayerCredit payerCredit() {
        return new PayerCredit(all.sql, all.setting(job -> job.issuer().chart()));
    }

    EntryChecks entryChecks() {
        return new EntryChecks(all.register().accountStates, all.ledger().accountBooks, payerCredit(), refunds);
    }

    CashDesk cashDesk() {
        return new CashDesk(
                voucherStore,
                all.ledger().journal,
                refunds,
                all.register().inputRows,
                all.invoicing().numberSeries,
                all.platform.snapshots,
                entryChecks(),
                payerCredit());
    }

    public CashService cashService() {
        return new CashService(
                all.platform.books(),
                cashDesk(),
                new ListBooking(cashDesk(), voucherStore),
                new OddAmounts(all.register().inputRows, all.ledger().accountBooks),
                voucherStore,
                all.ledger().journal,
                refunds,
                all.platform.snapshots,
                all.setting(JobSettings::issuer));
    }
}
