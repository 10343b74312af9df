package pl.zdroj.app.wiring;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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
public final class ReceivablesWiring extends ModuleWiring {
    private final Journal journal = ledger().journal;
    private final AccountBooks accountBooks = ledger().accountBooks;
    private final Senders senders = new Senders(sql);
    final KnownPayers knownPayers = new KnownPayers(sql, senders);
    final VoucherStore voucherStore = new VoucherStore(sql);
    final Refunds refunds = new Refunds(sql, journal, accountBooks);
    final Payments payments = new Payments(sql, journal, senders);
    final Letters letters = new Letters(sql);
    final DebtNotes debtNotes = new DebtNotes(sql);
    final ClaimedSubsidies claimedSubsidies = new ClaimedSubsidies(sql);
    final CollectiveInvoices collectiveInvoices = new CollectiveInvoices(sql, payments);

    /** The last run that left days uncharged for want of a rate which should be known by then. */
    final StoredCounter runLackingRate = new StoredCounter(sql, "run lacking a rate");

    final MatchingWiring matching = new MatchingWiring(all);
    private final Supplier<DocumentSettings> settings = documentSettings();

    ReceivablesWiring(Wiring all) {
        super(all);
    }

    IndividualAccounts individualAccounts() {
        return new IndividualAccounts(
                sql,
                platform.snapshots,
                ledger().virtualAccountIds,
                register().oldIdentifiers,
                register().accountStates,
                settings);
    }

    private PaymentMoves.Stores paymentStores() {
        return new PaymentMoves.Stores(
                journal, payments, refunds, new Debits(journal, payments, refunds, register().inputRows));
    }

    private PayerCredit payerCredit(Supplier<DocumentSettings> inForce) {
        return new PayerCredit(
                sql,
                journal,
                accountBooks,
                register().accountLinks,
                register().accountStates,
                register().inputRows,
                () -> inForce.get().chart());
    }

    /** It goes by the settings that the run began with. */
    PaymentBooker paymentBooker(Run run) {
        DocumentSettings its = invoicing().documents.settingsOf(run.id());
        return new PaymentBooker(
                run,
                its,
                register().unbooked,
                register().inputRows,
                paymentStores(),
                new Arrivals(
                        sql,
                        run,
                        its,
                        paymentStores(),
                        matching.paymentMatcher(),
                        register().accountLinks,
                        register().warnings),
                individualAccounts(),
                payerCredit(() -> its));
    }

    private EntryChecks entryChecks() {
        return new EntryChecks(register().accountStates, accountBooks, payerCredit(settings), refunds);
    }

    private ManualEntries manualEntries() {
        return new ManualEntries(journal, register().currentAccounts());
    }

    public PaymentLists paymentLists() {
        return new PaymentLists(sql, payments, matching.likelyCustomers());
    }

    public PaymentDecisions paymentDecisions() {
        return new PaymentDecisions(
                books(),
                paymentStores(),
                new Duplicates(payments, register().accountLinks, matching.paymentMatcher()),
                knownPayers,
                payerCredit(settings),
                entryChecks(),
                manualEntries(),
                settings);
    }

    public Adjustments adjustments() {
        return new Adjustments(books(), journal, accountBooks, entryChecks(), manualEntries(), settings);
    }

    public Reversals reversals() {
        return new Reversals(
                books(), journal, manualEntries(), refunds, letters, claimedSubsidies, delivery().outbox, settings);
    }

    public MonthClosing monthClosing() {
        return new MonthClosing(books(), journal, register().runs, payments, settings);
    }

    private RefundTargets refundTargets() {
        return new RefundTargets(
                refunds,
                payments,
                register().accountStates,
                register().currentAccounts(),
                individualAccounts(),
                settings);
    }

    public RefundService refundService() {
        return new RefundService(
                books(),
                refunds,
                refundTargets(),
                entryChecks(),
                register().currentAccounts(),
                workingDate(),
                settings);
    }

    public RefundTransfers refundTransfers() {
        return new RefundTransfers(
                books(),
                refunds,
                refundTargets(),
                entryChecks(),
                manualEntries(),
                register().currentAccounts(),
                workingDate(),
                settings);
    }

    Debtors debtors() {
        return debtorsUnder(() -> settings.get().dunning());
    }

    Debtors debtorsUnder(Supplier<DunningTerms> terms) {
        return new Debtors(
                journal,
                accountBooks,
                register().inputRows,
                new Correspondence.Reader(letters, debtNotes),
                invoicing().documents,
                invoicing().ksefStamps,
                register().interestRates,
                register().runs,
                terms);
    }

    SuspenseHints suspenseHints(@Nullable String accountPrefix) {
        return new SuspenseHints(payments, matching.paymentMatcher(), accountPrefix);
    }

    /** It goes by the settings that the run began with. */
    Dunning dunning(Run run) {
        DocumentSettings its = invoicing().documents.settingsOf(run.id());
        return new Dunning(
                run,
                its,
                debtorsUnder(its::dunning),
                suspenseHints(its.accountPrefix()),
                new LetterBook.Stores(
                        invoicing().numberSeries, ledger().virtualAccountIds, letters, journal, claimedSubsidies),
                new LetterWarnings(run, register().warnings, register().interestRates, runLackingRate));
    }

    public DebtService debtService() {
        return new DebtService(sql, workingDate(), debtors());
    }

    public DebtAgreements debtAgreements() {
        return new DebtAgreements(
                books(), workingDate(), register().currentAccounts(), accountBooks, debtors(), letters, debtNotes);
    }

    public LetterWithdrawals letterWithdrawals() {
        return new LetterWithdrawals(
                books(),
                workingDate(),
                letters,
                debtors(),
                debtAgreements(),
                reversals(),
                new WithdrawnNotes(journal),
                delivery().outbox);
    }

    public InterestRateService interestRateService() {
        return new InterestRateService(register().manualEdits(), register().interestRates, books(), workingDate());
    }

    CashDesk cashDesk() {
        return new CashDesk(
                voucherStore,
                journal,
                refunds,
                register().inputRows,
                invoicing().numberSeries,
                platform.snapshots,
                entryChecks(),
                payerCredit(settings));
    }

    public CashService cashService() {
        return new CashService(
                books(),
                cashDesk(),
                new ListBooking(cashDesk(), voucherStore),
                new OddAmounts(register().inputRows, accountBooks),
                voucherStore,
                journal,
                refunds,
                platform.snapshots,
                settings);
    }
}
