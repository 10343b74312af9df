package pl.zdroj.runs.steps;

import java.time.LocalDate;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.store.Unbooked;

/** Reads the payments and opening balances that have yet to reach the journal, oldest first. */
public final class UnbookedPaymentReader extends RemainingWorkReader<Unbooked.Row> {
    private final Unbooked unbooked;
    private final LocalDate upTo;

    public UnbookedPaymentReader(Sql sql, Run run) {
        this.unbooked = new Unbooked(sql);
        this.upTo = run.date();
    }

    public long count() {
        return unbooked.countUpTo(upTo);
    }

    @Override
    Iterable<Unbooked.Row> remaining() {
        return unbooked.upTo(upTo);
    }
}
