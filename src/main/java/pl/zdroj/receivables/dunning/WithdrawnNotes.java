package pl.zdroj.receivables.dunning;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Entry;

/** Takes the interest notes that never left out of the books, so that the next note charges what is right. */
public record WithdrawnNotes(Journal journal) {
    /** Returns the references of the entries that it has reversed. */
    List<String> cancel(List<Debtor> debtors, LocalDate day) {
        List<Entry> reversals = debtors.stream()
                .flatMap(WithdrawnNotes::entries)
                .map(posted -> Entry.reversal(posted, day))
                .toList();
        if (!reversals.isEmpty()) {
            journal.add(reversals);
        }
        return reversals.stream().map(Entry::reference).toList();
    }

    private static Stream<Entry.Posted> entries(Debtor debtor) {
        return debtor.correspondence().bookedNotes().stream()
                .filter(debtor.correspondence()::isWithdrawn)
                .flatMap(note -> Entry.standing(debtor.book().entries()).stream()
                        .filter(posted -> posted.entry().kind() == Entry.EntryType.INTEREST
                                && posted.entry().isOf(note.number().text())));
    }
}
