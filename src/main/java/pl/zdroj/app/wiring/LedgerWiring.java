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
        journal = new Journal(all.sql);
        accountBooks = new AccountBooks(all.sql);
        entryLegs = new EntryLegs(all.sql);
        virtualAccountIds = new VirtualAccountIds(all.sql);
    }
}
