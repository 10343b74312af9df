package pl.zdroj.receivables.payments;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.platform.values.DayRange;

/**
 * Takes a payment that leaves the books off the accounts where it once stood. The entry that unassigned it cannot be moved to an
 * earlier day, so a pair of entries cancels the days in between.
 */
record PastCredits(Journal journal, ChartOfAccounts chart) {
    private static final Set<Entry.EntryType> MOVES =
            EnumSet.of(Entry.EntryType.PAYMENT, Entry.EntryType.ASSIGNMENT, Entry.EntryType.TO_PAYER);

    /** @param days on which it may have had entries */
    void cancel(String payment, DayRange days) {
        for (String account : journal.accountsWith(payment, days)) {
            List<Entry.Posted> entries = journal.of(account);
            for (Entry.Posted credit : entries) {
                if (credit.entry().reference().equals(payment)
                        && MOVES.contains(credit.entry().kind())) {
                    entries.stream()
                            .filter(other -> Objects.equals(other.entry().reverses(), credit.id()))
                            .map(reversal -> reversal.entry().booked())
                            .min(Comparator.naturalOrder())
                            .ifPresent(until -> cancel(credit, until));
                }
            }
        }
    }

    private void cancel(Entry.Posted credit, LocalDate until) {
        Entry stood = credit.entry();
        LocalDate from = journal.openDays().apply(stood.booked());
        if (from.isBefore(until)) {
            List<Entry.Leg> legs = chart.move(stood.owed().negated(), LedgerRole.RECEIVABLES, LedgerRole.SUSPENSE);
            Entry off = new Entry(
                    Entry.EntryType.REVERSAL,
                    stood.account(),
                    stood.reference(),
                    from,
                    stood.effective(),
                    null,
                    null,
                    credit.id(),
                    legs,
                    null,
                    null);
            journal.add(List.of(Entry.reversal(new Entry.Posted(journal.add(List.of(off)), off), until)));
        }
    }
}
