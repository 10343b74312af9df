package pl.zdroj.runs.steps;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.register.history.Run;

/** Reads the accounts that may be due a letter: the one that was named, or all that have an entry. */
public final class DebtorReader extends RemainingWorkReader<String> {
    private final Journal journal;
    private final @Nullable String only;

    public DebtorReader(Journal journal, Run run) {
        this.journal = journal;
        this.only = run.request().account();
    }

    public long count() {
        return only == null ? journal.countAccounts() : 1;
    }

    @Override
    Iterable<String> remaining() {
        return only == null ? Pages.flat(journal.accounts()) : List.of(only);
    }
}
