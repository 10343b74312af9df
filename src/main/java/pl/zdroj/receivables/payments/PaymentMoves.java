package pl.zdroj.receivables.payments;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.matching.Matching;
import pl.zdroj.receivables.refunds.Refund;
import pl.zdroj.receivables.refunds.Refunds;

/** Moves a payment that is in the books, with the entries that say so, in the caller's transaction. */
public final class PaymentMoves {
    private final Journal journal;
    private final Payments payments;
    private final Refunds refunds;
    private final Debits debits;
    private final ChartOfAccounts chart;
    private final LocalDate day;
    private final Text why;

    /** What a move reads and writes. */
    public record Stores(Journal journal, Payments payments, Refunds refunds, Debits debits) {}

    PaymentMoves(Stores stores, ChartOfAccounts chart, LocalDate day, Text why) {
        this.journal = stores.journal();
        this.payments = stores.payments();
        this.refunds = stores.refunds();
        this.debits = stores.debits();
        this.chart = chart;
        this.day = day;
        this.why = why;
    }

    /** Gives one that is in suspense to the customers that it names, if any. */
    BookedPayment allot(BookedPayment waiting, Matching.Match match) {
        BookedPayment rest = waiting;
        if (match instanceof Matching.Found found) {
            rest = assign(waiting, found);
        } else if (match instanceof Matching.Split split) {
            for (Allotment.Share share : split.shares()) {
                rest = share(rest, share);
            }
        }
        return rest;
    }

    /** Pairs a debit with the refund or the payment that it is for, if any. */
    BookedPayment pair(BookedPayment debit, Debits.Meaning meaning) {
        if (meaning instanceof Debits.PaysOut paid) {
            payOut(debit, paid.refund());
        } else if (meaning instanceof Debits.Returns returned) {
            sendBack(debit, returned.original());
        }
        return meaning.isPaired() ? payments.get(debit.id()) : debit;
    }

    /** A suspected repeat is money of its own: it goes where it would have gone, or else waits for a person. */
    void confirm(BookedPayment suspected, Matching.Match match) {
        // Or the next run would suspect the original in its turn.
        suspected
                .original()
                .map(payments::get)
                .filter(original -> original.state() == PaymentState.UNMATCHED)
                .ifPresent(original -> waitFor(original, original.message()));
        BookedPayment payment = admit(suspected);
        Optional<Text> doubt = payment.payment().isDebit()
                ? Optional.of(Text.of("match.debit"))
                : Arrivals.doubt(payment.payment(), match);
        if (doubt.isEmpty()) {
            allot(payment, match);
        } else if (payment.payment().isDebit()) {
            pair(waitFor(payment, doubt.get()), debits.of(payment.payment(), match));
        } else {
            waitFor(payment, doubt.get());
        }
    }

    private BookedPayment waitFor(BookedPayment payment, Text reason) {
        return save(payment.moved(PaymentState.DOUBTFUL, "", payment.entry(), reason));
    }

    /** A suspected repeat enters the books only once it is taken for real, but on the day that the bank had it. */
    private BookedPayment admit(BookedPayment payment) {
        if (payment.state() != PaymentState.SUSPECTED) {
            return payment;
        }
        return payment.moved(PaymentState.DOUBTFUL, "", add(atBank(payment).received(null)), why);
    }

    /** One that was in the books has turned out to be a repeat, or may be one. */
    BookedPayment setAside(BookedPayment payment, BookedPayment asRepeat) {
        return save(asRepeat.by(takeOut(payment)));
    }

    /** All of one that is in suspense. */
    BookedPayment assign(BookedPayment waiting, Matching.Found to) {
        BookedPayment payment = admit(waiting);
        return save(payment.moved(
                PaymentState.MATCHED, to.account(), add(entries(payment).assigned(to)), why));
    }

    /** Some of one that is in suspense. The rest goes on waiting. */
    BookedPayment share(BookedPayment waiting, Allotment.Share share) {
        BookedPayment payment = admit(waiting);
        long entry = add(entries(payment).shared(share));
        Allotment allotment = payment.allotment()
                .with(new Allotment.Share(
                        share.account(), share.document(), share.ledgerAccount(), share.amount(), entry));
        Money left = payment.left().minus(share.amount());
        String first = allotment.accounts().stream().findFirst().orElse("");
        PaymentState whole = first.isEmpty() ? PaymentState.REMOVED : PaymentState.MATCHED;
        return save((left.signum() == 0
                        ? payment.moved(whole, first, entry, why)
                        : payment.moved(PaymentState.DOUBTFUL, first, entry, Text.of("match.rest", left)))
                .allotted(allotment));
    }

    /** For one that the bank never had, because another file has it too. */
    void removeDuplicate(BookedPayment payment) {
        if (payment.state() == PaymentState.SUSPECTED) {
            save(payment.moved(PaymentState.REPEAT, "", payment.entry(), why)
                    .allotted(Allotment.pairedWith(payment.allotment().pair())));
        } else {
            save(payment.moved(PaymentState.REMOVED, "", takeOut(payment), why));
            reopen(payments.repeatsOf(payment), payment, false);
        }
    }

    /**
     * Their money must not go with the payment that stood for it.
     *
     * @param afresh whether the next run may book them, or a person has to decide
     */
    private void reopen(List<BookedPayment> repeats, BookedPayment original, boolean afresh) {
        for (BookedPayment repeat : repeats) {
            save(repeat.moved(PaymentState.SUSPECTED, "", repeat.entry(), Text.of("repeat.orphaned", original.id()))
                    .allotted(afresh ? repeat.allotment() : Allotment.NONE));
        }
    }

    /** The debt that the original had paid is open again, as if it had never been paid. */
    void sendBack(BookedPayment debit, BookedPayment original) {
        PaymentEntries entries = new PaymentEntries(
                chart,
                debit.id(),
                debit.payment(),
                Days.later(entries(debit).booked(), entries(original).booked()));
        boolean waits = debit.state().isOnSuspenseAccount();
        boolean direct = !waits && entries.equals(atBank(debit));
        if (!waits && !direct) {
            add(atBank(debit).received(null));
        }
        long entry = add(entries.returning(original, direct ? LedgerRole.BANK : LedgerRole.SUSPENSE));
        save(debit.moved(
                        PaymentState.RETURN,
                        original.account(),
                        entry,
                        Text.of("match.returns", original.payment().date()))
                .allotted(Allotment.pairedWith(original.id())));
        save(original.moved(
                        PaymentState.RETURNED,
                        original.account(),
                        original.entry(),
                        Text.of("match.returned", debit.payment().date()))
                .allotted(Allotment.pairedWith(debit.id())));
    }

    /** The refund's own entry has already taken the money from the bank. */
    void payOut(BookedPayment debit, Refund refund) {
        long entry = debit.state().isOnSuspenseAccount() ? takeOut(debit) : 0;
        refunds.save(refund.in(Refund.State.PAID));
        save(debit.moved(PaymentState.REFUND, refund.account(), entry, Text.of("match.refund"))
                .allotted(Allotment.pairedWith(refund.entry())));
    }

    /** Back to suspense, whole, from wherever it is. */
    BookedPayment release(BookedPayment payment) {
        long entry = payment.entry();
        if (payment.isShared()) {
            for (Allotment.Share share : payment.allotment().shares()) {
                entry = add(Entry.reversal(posted(share.entry()), day));
            }
        } else if (payment.state() == PaymentState.RETURN) {
            BookedPayment original = payments.get(payment.allotment().pair());
            PaymentEntries again = new PaymentEntries(
                    chart, original.id(), original.payment(), entries(payment).booked());
            entry = add(again.assigned(new Matching.Found(
                    original.account(), posted(original.entry()).entry().named())));
            save(original.moved(PaymentState.MATCHED, original.account(), entry, Text.plain("")));
        } else if (payment.state() == PaymentState.MATCHED) {
            entry = add(entries(payment).taken(payment, LedgerRole.SUSPENSE));
        } else {
            reopenRefund(payment);
            entry = add(atBank(payment).received(null));
        }
        return save(payment.moved(PaymentState.DOUBTFUL, "", entry, why));
    }

    /**
     * Out of the books, since its file has taken it back.
     *
     * @param undone whether its import has been undone, and all is to be as if it had never come
     */
    void withdraw(String id, boolean undone) {
        if (payments.get(id).state() == PaymentState.RETURNED) {
            release(payments.get(payments.get(id).allotment().pair()));
        }
        BookedPayment found = payments.get(id);
        BookedPayment payment = found.isShared() || found.state() == PaymentState.RETURN ? release(found) : found;
        reopenRefund(payment);
        boolean inBooks =
                payment.state() == PaymentState.MATCHED || payment.state().isOnSuspenseAccount();
        save(payment.moved(PaymentState.WITHDRAWN, "", inBooks ? takeOut(payment) : payment.entry(), why));
        reopen(payments.repeatsOf(payment), payment, undone);
        if (found.state() != PaymentState.TOTAL) {
            payments.totalsWith(payment.payment()).forEach(total -> withdraw(total.id(), undone));
        }
    }

    private void reopenRefund(BookedPayment debit) {
        if (debit.state() == PaymentState.REFUND) {

            refunds.save(refunds.ofEntry(posted(Long.parseLong(debit.allotment().pair())))
                    .in(Refund.State.BOOKED));
        }
    }

    /** Off the bank's ledger account. One that has reached its customer on a later day goes back through suspense. */
    private long takeOut(BookedPayment payment) {
        if (payment.state() != PaymentState.UNMATCHED
                && !payment.message().english().isEmpty()) {
            reopen(payments.partsOf(payment), payment, true);
        }
        BookedPayment waiting = payment.isShared()
                        || (payment.state() == PaymentState.MATCHED
                                && lastBooked(payment).isAfter(atBank(payment).booked()))
                ? release(payment)
                : payment;
        PaymentEntries out = atBank(waiting);
        LocalDate last = lastBooked(waiting);
        if (last.isAfter(out.booked())) {
            new PastCredits(journal, chart)
                    .cancel(waiting.id(), new DayRange(waiting.payment().date(), last));
        }
        return add(out.taken(waiting, LedgerRole.BANK));
    }

    /** The bank's ledger account changes on the bank's day, if that is open, so that money counts once on every day. */
    private PaymentEntries atBank(BookedPayment payment) {
        return new PaymentEntries(
                chart,
                payment.id(),
                payment.payment(),
                journal.openDays().apply(payment.payment().date()));
    }

    /** Never booked before the entry that put it where it is. */
    private PaymentEntries entries(BookedPayment payment) {
        return new PaymentEntries(chart, payment.id(), payment.payment(), Days.later(day, lastBooked(payment)));
    }

    private LocalDate lastBooked(BookedPayment payment) {
        return journal.byId(payment.entry())
                .map(posted -> posted.entry().booked())
                .orElse(payment.payment().date());
    }

    private Entry.Posted posted(long id) {
        return journal.byId(id).orElseThrow();
    }

    private long add(Entry entry) {
        return journal.add(List.of(entry));
    }

    private BookedPayment save(BookedPayment payment) {
        payments.save(List.of(payment));
        return payment;
    }
}
