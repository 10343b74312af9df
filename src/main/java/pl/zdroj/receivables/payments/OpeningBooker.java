package pl.zdroj.receivables.payments;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.BalanceKind;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.ledger.model.OpeningBalance;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;

/** Brings opening balances into the journal. One that is imported again replaces the earlier one. */
record OpeningBooker(Journal journal) {
    void book(List<StoredRow> rows, ChartOfAccounts chart) {
        if (rows.isEmpty()) {
            return;
        }
        UnaryOperator<LocalDate> openDay = journal.openDays();
        Map<String, List<Entry.Posted>> earlier =
                journal.of(rows.stream().map(StoredRow::owner).toList());
        List<Entry> entries = new ArrayList<>();
        for (StoredRow row : rows) {
            String reference = BalanceKind.reference(row.key());
            List<Entry> replaced = Entry.standing(earlier.getOrDefault(row.owner(), List.of())).stream()
                    .filter(posted -> posted.entry().kind() == Entry.EntryType.OPENING
                            && posted.entry().reference().equals(reference))
                    .map(posted ->
                            Entry.reversal(posted, openDay.apply(posted.entry().booked())))
                    .toList();
            entries.addAll(replaced);
            if (row.content() != null) {
                OpeningBalance opening = InputTable.OPENINGS.value(row);
                entries.add(new Entry(
                        Entry.EntryType.OPENING,
                        row.owner(),
                        reference,
                        openDay.apply(opening.date()),
                        opening.date(),
                        opening.due(),
                        null,
                        null,
                        chart.move(opening.amount(), LedgerRole.RECEIVABLES, LedgerRole.OPENING),
                        opening.interestAfter(),
                        null));
            }
        }
        journal.add(entries);
    }
}
