package pl.zdroj.app.wiring;

import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.Journal;

/** Makes the classes of {@code ledger}. */
final class LedgerWiring {
    final Journal journal;
    final AccountBooks accountBooks;

    LedgerWiring(Wiring all) {
        journal = new Journal(all.sql);
        accountBooks = new AccountBooks(all.sql);
    }
}
