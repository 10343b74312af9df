package pl.zdroj.app.wiring;

import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.EntryLegs;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.journal.VirtualAccountIds;

/** Makes the classes of {@code ledger}. */
final class LedgerWiring extends ModuleWiring {
    final EntryLegs entryLegs = new EntryLegs(sql);
    final Journal journal = new Journal(sql, platform.monthIndex, entryLegs);
    final AccountBooks accountBooks = new AccountBooks(sql, journal);
    final VirtualAccountIds virtualAccountIds = new VirtualAccountIds(sql);

    LedgerWiring(Wiring all) {
        super(all);
    }
}
