package pl.zdroj.ledger.model;

import static pl.zdroj.testing.Figures.zloty;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.zdroj.platform.values.Money;

/** One account's entries in memory. */
final class Journal {
    static final ChartOfAccounts CHART = new ChartOfAccounts(Map.of(), null);

    final List<Entry.Posted> entries = new ArrayList<>();

    /** A debt is due at once. */
    Entry.Posted enter(Entry.EntryType kind, String reference, LocalDate day, String amount, String... named) {
        Money owed = zloty(amount);
        return post(new Entry(
                kind,
                "1",
                reference,
                day,
                day,
                owed.signum() > 0 ? day : null,
                named.length == 0 ? null : named[0],
                null,
                CHART.move(owed, LedgerRole.RECEIVABLES, LedgerRole.BANK),
                null,
                Stream.of(named).skip(1).toList()));
    }

    Entry.Posted post(Entry entry) {
        Entry.Posted posted = new Entry.Posted(entries.size() + 1L, entry);
        entries.add(posted);
        return posted;
    }

    Settlement on(LocalDate day) {
        return new Settlement(entries, List.of(), day);
    }
}
