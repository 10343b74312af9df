package pl.zdroj.batch;

import java.time.LocalDate;
import pl.zdroj.store.Run;
import pl.zdroj.store.Sql;
import pl.zdroj.store.Unbooked;

/** Reads the payments and opening balances that have yet to reach the journal, oldest first. */
final class UnbookedPaymentReader extends RemainingWorkReader<Unbooked.Row> {
    private final Unbooked unbooked;
    private final LocalDate upTo;

    UnbookedPaymentReader(Sql sql, Run run) {
        this.unbooked = new Unbooked(sql);
        this.upTo = run.date();
    }

    long count() {
        return unbooked.countUpTo(upTo);
    }

    @Override
    Iterable<Unbooked.Row> remaining() {
        return unbooked.upTo(upTo);
    }
}
