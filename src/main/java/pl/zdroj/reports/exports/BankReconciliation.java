package pl.zdroj.reports.exports;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.payments.BookedPayment;
import pl.zdroj.receivables.payments.PaymentState;
import pl.zdroj.receivables.payments.Payments;

/**
 * Sets the bank's files, which go by the bank's days, beside the bank's ledger account, which goes by the days of booking. Its two comparisons,
 * of payments and of refunds, together hold all of that account's entries.
 */
final class BankReconciliation {

    private final DayRange days;
    private final Reconciliation.Comparison payments;
    private final Reconciliation.Comparison refunds;
    private final Map<Dated, Reconciliation.Item> timing = new LinkedHashMap<>();
    private final Map<Long, Entry> refundEntries = new LinkedHashMap<>();
    private final Map<Long, LocalDate> refundsReversed = new HashMap<>();

    /** A payment's id, with its day at the bank: a file may bring the same id back with another. */
    private record Dated(String id, LocalDate day) {}

    BankReconciliation(DayRange days, Reconciliation.Comparison payments, Reconciliation.Comparison refunds) {

        this.days = days;
        this.payments = payments;
        this.refunds = refunds;
    }

    /** Every entry of the journal, oldest first. */
    void read(Entry.Posted posted) {
        Entry entry = posted.entry();
        Money amount = entry.on(LedgerRole.BANK);
        if (amount.signum() == 0) {
            return;
        }
        Money booked = within(entry.booked(), amount);
        if (entry.kind() == Entry.EntryType.REFUND) {
            refundEntries.put(posted.id(), entry);
            refunds.booked(booked);
        } else if (entry.reverses() != null && refundEntries.containsKey(entry.reverses())) {
            refundsReversed.put(entry.reverses(), entry.booked());
            refunds.booked(booked);
        } else {
            payments.booked(booked);
            note(
                    new Dated(entry.reference(), entry.effective()),
                    Text.of(
                            entry.reverses() == null ? "reconcile.booked_later" : "reconcile.reversed_later",
                            entry.reference(),
                            entry.effective(),
                            entry.booked()),
                    within(entry.effective(), amount).minus(booked));
        }
    }

    /** One item a payment, since its entries may cancel out. */
    private void note(Dated payment, Text what, Money amount) {
        if (amount.signum() != 0) {
            timing.merge(
                    payment,
                    new Reconciliation.Item(what, amount),
                    (earlier, later) ->
                            new Reconciliation.Item(what, earlier.amount().plus(amount)));
        }
    }

    /** Once the journal has been read. */
    void readStatements(Payments stored) {
        for (PaymentState state : EnumSet.complementOf(EnumSet.of(
                PaymentState.WITHDRAWN,
                PaymentState.UNRELATED,
                PaymentState.REFUND,
                PaymentState.REPEAT,
                PaymentState.TOTAL))) {
            stored.in(state).forEach(this::readPayment);
        }
        timing.values().forEach(item -> payments.explain(item.what(), item.amount()));

        Map<String, Payment> debits = new HashMap<>();
        for (BookedPayment debit : stored.in(PaymentState.REFUND)) {
            debits.put(debit.allotment().pair(), debit.payment());
            refunds.stated(within(debit.payment().date(), debit.payment().amount()));
        }
        refundEntries.forEach((id, entry) -> explainRefund(entry, debits.get(id.toString()), refundsReversed.get(id)));
    }

    private void readPayment(BookedPayment booked) {
        Dated payment = new Dated(booked.id(), booked.payment().date());
        Money amount = within(payment.day(), booked.payment().amount());
        payments.stated(amount);
        if (booked.state() == PaymentState.SUSPECTED) {
            note(payment, Text.of("reconcile.suspected", payment.id(), payment.day()), amount);
        } else if (booked.state() == PaymentState.REMOVED && !booked.isShared()) {
            note(payment, Text.of("reconcile.removed", payment.id(), payment.day()), amount);
        }
    }

    private void explainRefund(Entry refund, @Nullable Payment debit, @Nullable LocalDate reversed) {
        Money amount = refund.on(LedgerRole.BANK);
        Money booked = within(refund.booked(), amount);
        if (debit != null) {
            refunds.explain(
                    Text.of("reconcile.refund_seen", refund.account(), refund.booked(), debit.date()),
                    within(debit.date(), amount).minus(booked));
        } else if (reversed != null) {
            refunds.explain(
                    Text.of("reconcile.refund_reversed", refund.account(), refund.booked(), reversed),
                    within(reversed, amount).minus(booked));
        } else {
            refunds.explain(Text.of("reconcile.refund_unseen", refund.account(), refund.booked()), booked.negated());
        }
    }

    private Money within(LocalDate day, Money amount) {
        return days.contains(day) ? amount : Money.ZERO;
    }
}
