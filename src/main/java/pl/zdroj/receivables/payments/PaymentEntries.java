package pl.zdroj.receivables.payments;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.receivables.matching.Matching;

/** The entries by which a payment moves between the bank, suspense and a customer. */
record PaymentEntries(ChartOfAccounts chart, String id, Payment payment, LocalDate booked) {
    Entry received(Matching.@Nullable Found by) {
        return entry(
                Entry.EntryType.PAYMENT,
                by,
                LedgerRole.BANK,
                by == null ? LedgerRole.SUSPENSE : LedgerRole.RECEIVABLES,
                null);
    }

    Entry assigned(Matching.Found to) {
        return entry(Entry.EntryType.ASSIGNMENT, to, LedgerRole.SUSPENSE, LedgerRole.RECEIVABLES, null);
    }

    /** Takes it from wherever it stands, to suspense or back out to the bank. */
    Entry taken(BookedPayment from, LedgerRole to) {
        boolean matched = from.state() == PaymentState.MATCHED;
        return entry(
                Entry.EntryType.REVERSAL,
                matched ? new Matching.Found(from.account(), List.of()) : null,
                matched ? LedgerRole.RECEIVABLES : LedgerRole.SUSPENSE,
                to,
                from.entry());
    }

    /** From suspense to a customer, or to a ledger account. */
    Entry shared(Allotment.Share share) {
        Entry.Leg credited = share.ledgerAccount() == null
                ? chart.leg(LedgerRole.RECEIVABLES, share.amount().negated())
                : new Entry.Leg(
                        LedgerRole.OTHER, share.ledgerAccount(), share.amount().negated());
        return new Entry(
                share.ledgerAccount() == null ? Entry.EntryType.ASSIGNMENT : Entry.EntryType.TRANSFER,
                share.account(),
                id,
                booked,
                payment.date(),
                null,
                share.document(),
                null,
                List.of(chart.leg(LedgerRole.SUSPENSE, share.amount()), credited),
                null,
                null);
    }

    /** This debit undoes the entry by which a payment reached its customer. */
    Entry returning(BookedPayment original, LedgerRole from) {
        return entry(
                Entry.EntryType.REVERSAL,
                new Matching.Found(original.account(), List.of()),
                from,
                LedgerRole.RECEIVABLES,
                original.entry());
    }

    private Entry entry(
            Entry.EntryType kind,
            Matching.@Nullable Found match,
            LedgerRole debited,
            LedgerRole credited,
            @Nullable Long reverses) {
        List<String> named = match == null ? List.of() : match.documents();
        return new Entry(
                kind,
                match == null ? "" : match.account(),
                id,
                booked,
                payment.date(),
                null,
                named.isEmpty() ? null : named.get(0),
                reverses,
                chart.move(payment.amount(), debited, credited),
                null,
                named.size() < 2 ? null : named.subList(1, named.size()));
    }
}
