package pl.zdroj.app.wiring;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.DunningTerms;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.receivables.adjustments.Adjustments;
import pl.zdroj.receivables.adjustments.MonthClosing;
import pl.zdroj.receivables.adjustments.Reversals;
import pl.zdroj.receivables.cash.CashDesk;
import pl.zdroj.receivables.cash.CashService;
import pl.zdroj.receivables.cash.ListBooking;
import pl.zdroj.receivables.cash.OddAmounts;
import pl.zdroj.receivables.cash.VoucherStore;
import pl.zdroj.receivables.dunning.ClaimedSubsidies;
import pl.zdroj.receivables.dunning.Correspondence;
import pl.zdroj.receivables.dunning.DebtAgreements;
import pl.zdroj.receivables.dunning.DebtNotes;
import pl.zdroj.receivables.dunning.DebtService;
import pl.zdroj.receivables.dunning.Debtors;
import pl.zdroj.receivables.dunning.Dunning;
import pl.zdroj.receivables.dunning.LetterBook;
import pl.zdroj.receivables.dunning.LetterWarnings;
import pl.zdroj.receivables.dunning.LetterWithdrawals;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.receivables.dunning.SuspenseHints;
import pl.zdroj.receivables.dunning.WithdrawnNotes;
import pl.zdroj.receivables.interest.InterestRateService;
import pl.zdroj.receivables.matching.CollectiveInvoices;
import pl.zdroj.receivables.matching.IndividualAccounts;
import pl.zdroj.receivables.matching.KnownPayers;
import pl.zdroj.receivables.matching.Senders;
import pl.zdroj.receivables.payments.Arrivals;
import pl.zdroj.receivables.payments.Debits;
import pl.zdroj.receivables.payments.Duplicates;
import pl.zdroj.receivables.payments.EntryChecks;
import pl.zdroj.receivables.payments.ManualEntries;
import pl.zdroj.receivables.payments.PayerCredit;
import pl.zdroj.receivables.payments.PaymentBooker;
import pl.zdroj.receivables.payments.PaymentDecisions;
import pl.zdroj.receivables.payments.PaymentLists;
import pl.zdroj.receivables.payments.PaymentMoves;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.receivables.refunds.RefundService;
import pl.zdroj.receivables.refunds.RefundTargets;
import pl.zdroj.receivables.refunds.RefundTransfers;
import pl.zdroj.receivables.refunds.Refunds;
import pl.zdroj.register.history.Run;

/** Makes the classes of {@code receivables}. */
public final class ReceivablesWiring {
    final VoucherStore voucherStore;
    final Refunds refunds;
    final Payments payments;
    final Letters letters;
    final DebtNotes debtNotes;
    final ClaimedSubsidies claimedSubsidies;
    final CollectiveInvoices collectiveInvoices;

    /** The last run that left days uncharged for want of a rate which should be known by then. */
    final StoredCounter runLackingRate;

    final MatchingWiring matching;
    private final Journal journal;
    private final AccountBooks accountBooks;
    private final RegisterWiring register;
    private final Supplier<DocumentSettings> settings;
    private final Wiring all;

    ReceivablesWiring(Wiring all) {
        this.all = all;
        settings = all.setting(JobSettings::documents);
        register = all.register();
        journal = all.ledger().journal;
        accountBooks = all.ledger().accountBooks;
        Senders senders = new Senders(all.sql);
        voucherStore = new VoucherStore(all.sql);
        refunds = new Refunds(all.sql, journal, accountBooks);
        payments = new Payments(all.sql, journal, senders);
        matching = new MatchingWiring(all, new KnownPayers(all.sql, senders));
        collectiveInvoices = new CollectiveInvoices(all.sql, payments);
        letters = new Letters(all.sql);
        debtNotes = new DebtNotes(all.sql);
        claimedSubsidies = new ClaimedSubsidies(all.sql);
        runLackingRate = new StoredCounter(all.sql, "run lacking a rate");
    }

    IndividualAccounts individualAccounts() {

        return new IndividualAccounts(
                all.sql,
                all.platform.snapshots,
                all.ledger().virtualAccountIds,
                register.oldIdentifiers,
                register.accountStates,
                settings);
    }

    private PaymentMoves.Stores paymentStores() {
        return new PaymentMoves.Stores(
                journal, payments, refunds, new Debits(journal, payments, refunds, register.inputRows));
    }

    private PayerCredit payerCredit(Supplier<DocumentSettings> inForce) {

        return new PayerCredit(
                all.sql,
                journal,
                accountBooks,
                register.accountLinks,
                register.accountStates,
                register.inputRows,
                () -> inForce.get().chart());
    }

    /** It goes by the settings that the run began with. */
    PaymentBooker paymentBooker(Run run) {

        DocumentSettings its = all.invoicing().documents.settingsOf(run.id());
        return new PaymentBooker(
                run,
                its,
                register.unbooked,
                register.inputRows,
                paymentStores(),
                new Arrivals(
                        all.sql,
                        run,
                        its,
                        paymentStores(),
                        matching.paymentMatcher(),
                        register.accountLinks,
                        register.warnings),
                individualAccounts(),
                payerCredit(() -> its));
    }

    private EntryChecks entryChecks() {
        return new EntryChecks(register.accountStates, accountBooks, payerCredit(settings), refunds);
    }

    private ManualEntries manualEntries() {
        return new ManualEntries(journal, register.currentAccounts());
    }

    public PaymentLists paymentLists() {
        return new PaymentLists(all.sql, payments, matching.likelyCustomers());
    }

    public PaymentDecisions paymentDecisions() {
        return new PaymentDecisions(
                all.platform.books(),
                paymentStores(),
                new Duplicates(payments, register.accountLinks, matching.paymentMatcher()),
                matching.knownPayers(),
                payerCredit(settings),
                entryChecks(),
                manualEntries(),
                settings);
    }

    public Adjustments adjustments() {
        return new Adjustments(all.platform.books(), journal, accountBooks, entryChecks(), manualEntries(), settings);
    }

    public Reversals reversals() {
        return new Reversals(
                all.platform.books(),
                journal,
                manualEntries(),
                refunds,
                letters,
                claimedSubsidies,
                all.delivery().outbox,
                settings);
    }

    public MonthClosing monthClosing() {
        return new MonthClosing(all.platform.books(), journal, register.runs, payments, settings);
    }

    private RefundTargets refundTargets() {
        return new RefundTargets(
                refunds, payments, register.accountStates, register.currentAccounts(), individualAccounts(), settings);
    }

    public RefundService refundService() {
        return new RefundService(
                all.platform.books(),
                refunds,
                refundTargets(),
                entryChecks(),
                register.currentAccounts(),
                all.platform.workingDate(),
                settings);
    }

    public RefundTransfers refundTransfers() {
        return new RefundTransfers(
                all.platform.books(),
                refunds,
                refundTargets(),
                entryChecks(),
                manualEntries(),
                register.currentAccounts(),
                all.platform.workingDate(),
                settings);
    }

    Debtors debtors() {
        return debtorsUnder(() -> settings.get().dunning());
    }

    Debtors debtorsUnder(Supplier<DunningTerms> terms) {
        return new Debtors(
                journal,
                accountBooks,
                register.inputRows,
                new Correspondence.Reader(letters, debtNotes),
                all.invoicing().documents,
                all.invoicing().ksefStamps,
                register.interestRates,
                register.runs,
                terms);
    }

    SuspenseHints suspenseHints(@Nullable String accountPrefix) {
        return new SuspenseHints(payments, matching.paymentMatcher(), accountPrefix);
    }

    /** It goes by the settings that the run began with. */
    Dunning dunning(Run run) {
        DocumentSettings its = all.invoicing().documents.settingsOf(run.id());
        return new Dunning(
                run,
                its,
                debtorsUnder(its::dunning),
                suspenseHints(its.accountPrefix()),
                new LetterBook.Stores(
                        all.invoicing().numberSeries,
                        all.ledger().virtualAccountIds,
                        letters,
                        journal,
                        claimedSubsidies),
                new LetterWarnings(run, register.warnings, register.interestRates, runLackingRate));
    }

    public DebtService debtService() {
        return new DebtService(all.sql, all.platform.workingDate(), debtors());
    }

    public DebtAgreements debtAgreements() {
        return new DebtAgreements(
                all.platform.books(),
                all.platform.workingDate(),
                register.currentAccounts(),
                accountBooks,
                debtors(),
                letters,
                debtNotes);
    }

    public LetterWithdrawals letterWithdrawals() {
        return new LetterWithdrawals(
                all.platform.books(),
                all.platform.workingDate(),
                letters,
                debtors(),
                debtAgreements(),
                reversals(),
                new WithdrawnNotes(journal),
                all.delivery().outbox);
    }

    public InterestRateService interestRateService() {
        return new InterestRateService(
                register.manualEdits(), register.interestRates, all.platform.books(), all.platform.workingDate());
    }

    CashDesk cashDesk() {
        return new CashDesk(
                voucherStore,
                journal,
                refunds,
                register.inputRows,
                all.invoicing().numberSeries,
                all.platform.snapshots,
                entryChecks(),
                payerCredit(settings));
    }

    public CashService cashService() {
        return new CashService(
                all.platform.books(),
                cashDesk(),
                new ListBooking(cashDesk(), voucherStore),
                new OddAmounts(register.inputRows, accountBooks),
                voucherStore,
                journal,
                refunds,
                all.platform.snapshots,
                settings);
    }
}
