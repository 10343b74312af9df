package pl.zdroj.batch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.journal.Journal;
import pl.zdroj.store.Pages;
import pl.zdroj.store.Run;
import pl.zdroj.store.Sql;

/** Reads the accounts that may be due a letter: the one that was named, or all that have an entry. */
final class DebtorReader extends RemainingWorkReader<String> {
    private final Journal journal;
    private final @Nullable String only;

    DebtorReader(Sql sql, Run run) {
        this.journal = new Journal(sql);
        this.only = run.mandate().account();
    }

    long count() {
        return only == null ? journal.countAccounts() : 1;
    }

    @Override
    Iterable<String> remaining() {
        return only == null ? Pages.flat(journal.accounts()) : List.of(only);
    }
}
