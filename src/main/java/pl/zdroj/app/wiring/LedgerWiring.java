package pl.zdroj.app.wiring;

import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.EntryLegs;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.journal.VirtualAccountIds;

/** Makes the classes of {@code ledger}. */
final class LedgerWiring {
    final Journal journal;
    final AccountBooks accountBooks;
    final EntryLegs entryLegs;
    final VirtualAccountIds virtualAccountIds;

    LedgerWiring(Wiring all) {
        entryLegs = new EntryLegs(all.sql);
        journal = new Journal(all.sql, all.platform.monthIndex, entryLegs);
        accountBooks = new AccountBooks(all.sql, journal);

        virtualAccountIds = new VirtualAccountIds(all.sql);
    }
}
