package pl.zdroj.receivables.payments;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.ledger.model.LikelyAmounts;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.receivables.matching.KnownPayers;
import pl.zdroj.receivables.matching.Matching;
import pl.zdroj.receivables.refunds.Payout;
import pl.zdroj.receivables.refunds.Refund;
import pl.zdroj.receivables.refunds.Refunds;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.store.AccountStates;

/** The entries that a person makes. Each is logged, and each refuses rather than leave the books in doubt. */
public final class ManualEntries {
    private final Sql sql;
    private final ChartOfAccounts chart;
    private final @Nullable String accountPrefix;
    private final ChangeAuthor hand;
    private final LocalDate date;
    private final Journal journal;
    private final Payments payments;
    private final EntryChecks checks;

    /** @param date on which its entries are booked */
    public ManualEntries(Sql sql, DocumentSettings issuer, ChangeAuthor hand, LocalDate date) {
        EntryChecks.requireNotAhead(date, hand, issuer);
        this.sql = sql;
        this.chart = issuer.chart();
        this.accountPrefix = issuer.accountPrefix();
        this.hand = hand;
        this.date = date;
        this.journal = new Journal(sql);
        this.payments = new Payments(sql);
        this.checks = new EntryChecks(
                new AccountStates(sql), new AccountBooks(sql), new PayerCredit(sql, chart), new Refunds(sql));
    }

    /**
     * A debit that is just one of the account's refunds or payments is paired with it.
     *
     * @param amount none for all that is left of it
     */
    public void assign(String id, String account, @Nullable String document, @Nullable Money amount) {
        checks.requireKnown(account, document);
        move("assign", waiting(id), account, (moves, payment) -> {
            Money share = share(payment, amount);
            boolean whole = share.equals(payment.payment().amount());
            Optional<Refund> refund = whole ? new Debits(sql).refundTo(account, payment.payment()) : Optional.empty();
            Optional<BookedPayment> original = whole && share.signum() < 0
                    ? new Debits(sql).paymentOf(account, payment.payment())
                    : Optional.empty();
            if (refund.isPresent()) {
                moves.payOut(payment, refund.get());
            } else if (original.isPresent()) {
                moves.sendBack(payment, original.get());
            } else if (whole) {
                moves.assign(
                        payment,
                        new Matching.Found(account, Stream.ofNullable(document).toList()));
                new KnownPayers(sql).remember(payment.payment(), account);
            } else {
                moves.share(payment, new Allotment.Share(account, document, null, share, 0));
            }
        });
    }

    private static Money share(BookedPayment payment, @Nullable Money amount) {
        if (amount != null
                && (amount.signum() == 0
                        || amount.abs().compareTo(payment.left().abs()) > 0
                        || (amount.signum() < 0 && payment.left().signum() > 0))) {
            throw Refusal.of("payment.share_too_big", payment.left().abs());
        }
        return amount == null
                ? payment.left()
                : payment.left().signum() < 0 ? amount.abs().negated() : amount;
    }

    /**
     * Takes all of it back to suspense.
     *
     * @param from an account that it must be on
     */
    public void unassign(String id, @Nullable String from) {
        BookedPayment found = payments.get(id);
        if (found.state() == PaymentState.RETURNED) {
            throw Refusal.of("payment.was_returned", id, found.allotment().pair());
        } else if (found.accounts().isEmpty() && !found.isShared()) {
            throw Refusal.of("payment.not_matched", id);
        } else if (from != null && !found.accounts().contains(from)) {
            throw Refusal.of("payment.moved_since", id, from, found.account());
        }
        move("unassign", found, found.account(), (moves, payment) -> {
            moves.release(payment);
            new KnownPayers(sql).forget(payment.payment(), payment.account());
        });
    }

    /** Money that is no customer's goes to the chart's account for that. One that was suspected of being counted twice leaves the books. */
    public void dismiss(String id) {
        BookedPayment payment = waiting(id);
        if (payment.isSuspectedRepeat() || payment.isSuspectedVat()) {
            removeDuplicate(id);
        } else {
            moveToLedger(id, chart.number(LedgerRole.OTHER), null);
        }
    }

    /** @param amount none for all that is left of it */
    public void moveToLedger(String id, String ledgerAccount, @Nullable Money amount) {
        if (!ledgerAccount.matches("\\S.{0,39}")) {
            throw Refusal.of("chart.bad_number", ledgerAccount);
        } else if (Stream.of(
                        LedgerRole.RECEIVABLES, LedgerRole.SUSPENSE, LedgerRole.BANK, LedgerRole.CASH, LedgerRole.VAT)
                .map(chart::number)
                .anyMatch(ledgerAccount::equals)) {
            throw Refusal.of("payment.own_ledger_account", ledgerAccount);
        }
        move(
                "dismiss",
                waiting(id),
                "",
                (moves, payment) ->
                        moves.share(payment, new Allotment.Share("", null, ledgerAccount, share(payment, amount), 0)));
    }

    /** A suspected repeat is money of its own. */
    public void confirm(String id) {
        if (!payments.get(id).isSuspectedRepeat()) {
            throw Refusal.of("payment.not_suspected", id);
        }
        move(
                "confirm",
                waiting(id),
                "",
                (moves, payment) -> moves.confirm(
                        payment, new Matching(sql, accountPrefix, List.of(payment.payment())).of(payment.payment())));
    }

    /** For money that was counted twice. */
    public void removeDuplicate(String id) {
        if (waiting(id).isShared()) {
            throw Refusal.of("payment.partly_assigned", id);
        }
        move("dismiss", waiting(id), "", new Duplicates(sql, accountPrefix)::remove);
    }

    /** Brings a dismissed payment, or a debit that seemed unrelated, to suspense. */
    public void restore(String id) {
        BookedPayment payment = payments.get(id);
        if (!EnumSet.of(PaymentState.REMOVED, PaymentState.REPEAT, PaymentState.UNRELATED)
                .contains(payment.state())) {
            throw Refusal.of("payment.not_dismissed", id);
        }
        move("restore", payment, "", PaymentMoves::release);
    }

    private BookedPayment waiting(String id) {
        return Optional.of(payments.get(id))
                .filter(payment -> payment.state().isSuspense())
                .orElseThrow(() -> Refusal.of("payment.not_in_suspense", id));
    }

    private void move(
            String what, BookedPayment payment, String account, BiConsumer<PaymentMoves, BookedPayment> move) {
        PaymentMoves moves = new PaymentMoves(sql, chart, date, Text.plain(hand.why()));
        new AuditLog(sql)
                .perform(
                        hand,
                        "payment " + what,
                        (payment.id() + " " + account).strip(),
                        () -> new PayerCredit(sql, chart).after(() -> move.accept(moves, payment)));
    }

    /** A refund by transfer. */
    public void refund(String account, @Nullable Money amount, Payout how) {
        Money paid = checks.toRefund(account, amount, date);
        sql.inTransaction(() -> {
            post(Entry.EntryType.REFUND, account, null, chart.move(paid, LedgerRole.RECEIVABLES, LedgerRole.BANK));
            new Refunds(sql).paid(account, paid, journal.lastId(), how);
        });
    }

    /** Adds the costs of recovering a debt to it. */
    public void chargeCosts(String account, Money amount) {
        checks.requireKnown(account, null);
        LikelyAmounts.requirePossible(amount);
        long earlier = journal.of(account).stream()
                .filter(posted -> posted.entry().kind() == Entry.EntryType.COSTS)
                .count();
        List<Entry.Leg> legs = chart.move(amount, LedgerRole.RECEIVABLES, LedgerRole.COSTS);
        post(Entry.on(date, Entry.EntryType.COSTS, account, "Koszty " + (earlier + 1), null, legs));
    }

    /** @param amount none for all that is owed, on the document if one is named */
    public void writeOff(String account, @Nullable String document, @Nullable Money amount) {
        checks.requireKnown(account, document);
        Money owed = checks.thenAndNow(
                account,
                date,
                settlement -> Money.sum(
                        settlement.debts(),
                        debt -> document == null || debt.entry().isOf(document) ? debt.open() : Money.ZERO));
        post(
                Entry.EntryType.WRITE_OFF,
                account,
                document,
                chart.move(
                        EntryChecks.upTo(amount, owed, date, "write_off.too_much"),
                        LedgerRole.WRITE_OFFS,
                        LedgerRole.RECEIVABLES));
    }

    private void post(Entry.EntryType kind, String account, @Nullable String document, List<Entry.Leg> legs) {
        post(Entry.on(date, kind, account, requireNonNullElse(document, ""), document, legs));
    }

    private void post(Entry entry) {
        String subject = entry.account() + " " + entry.legs().get(0).amount().zloty();
        new AuditLog(sql).perform(hand, entry.kind().code(), subject, () -> journal.add(List.of(entry)));
    }

    /** Not what the cash desk has booked, which takes a voucher to undo. */
    public static boolean isReversible(Entry entry) {
        return EnumSet.of(
                                Entry.EntryType.WRITE_OFF,
                                Entry.EntryType.INTEREST,
                                Entry.EntryType.COSTS,
                                Entry.EntryType.SUBSIDY)
                        .contains(entry.kind())
                || (entry.kind() == Entry.EntryType.REFUND
                        && entry.on(LedgerRole.BANK).signum() != 0);
    }

    /** Undoes a refund, a write-off, costs, an interest note or a subsidy's note. Returns its account. */
    public String reverse(long id) {
        Entry.Posted posted = journal.byId(id)
                .filter(found -> isReversible(found.entry()))
                .filter(found ->
                        Entry.standing(journal.of(found.entry().account())).contains(found))
                .orElseThrow(() -> Refusal.of("reverse.not_reversible", id));
        new AuditLog(sql).perform(hand, "reverse", Long.toString(id), () -> {
            journal.add(List.of(Entry.reversal(posted, date)));
            if (posted.entry().kind() == Entry.EntryType.REFUND) {
                new Refunds(sql).unpaid(posted);
            } else if (posted.entry().kind() == Entry.EntryType.SUBSIDY) {
                new Letters(sql)
                        .byNumbers(List.of(posted.entry().reference()))
                        .forEach(note -> requireNonNull(note.details().claim()).giveUp(sql));
            }
        });
        return posted.entry().account();
    }

    /** Closes the month and all before it, for good. */
    public void close(YearMonth month) {
        if (!month.atEndOfMonth().isBefore(date)) {
            throw Refusal.of("close.not_over", month);
        }
        new Runs(sql).requireNoneUnfinished();
        journal.requireOpen(month.atEndOfMonth());
        new AuditLog(sql).perform(hand, "close", month.toString(), () -> journal.closeThrough(month));
    }
}
