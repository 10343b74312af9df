package pl.zdroj.receivables;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.money.Chart;
import pl.zdroj.money.Entry;
import pl.zdroj.money.Payment;
import pl.zdroj.money.Role;

/** The entries by which a payment moves between the bank, suspense and a customer. */
record PaymentEntries(Chart chart, String id, Payment payment, LocalDate booked) {
    Entry received(Matching.@Nullable Found by) {
        return entry(Entry.Kind.PAYMENT, by, Role.BANK, by == null ? Role.SUSPENSE : Role.RECEIVABLES, null);
    }

    Entry assigned(Matching.Found to) {
        return entry(Entry.Kind.ASSIGNMENT, to, Role.SUSPENSE, Role.RECEIVABLES, null);
    }

    /** Takes it from wherever it stands, to suspense or back out to the bank. */
    Entry taken(Payments.Booked from, Role to) {
        boolean matched = from.state() == Payments.State.MATCHED;
        return entry(
                Entry.Kind.REVERSAL,
                matched ? new Matching.Found(from.account(), null) : null,
                matched ? Role.RECEIVABLES : Role.SUSPENSE,
                to,
                from.entry());
    }

    private Entry entry(
            Entry.Kind kind, Matching.@Nullable Found match, Role debited, Role credited, @Nullable Long reverses) {
        return new Entry(
                kind,
                match == null ? "" : match.account(),
                id,
                booked,
                payment.date(),
                null,
                match == null ? null : match.document(),
                reverses,
                chart.move(payment.amount(), debited, credited));
    }
}
