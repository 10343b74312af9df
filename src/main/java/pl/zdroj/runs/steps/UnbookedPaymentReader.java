package pl.zdroj.runs.steps;

import java.time.LocalDate;
import pl.zdroj.register.store.Unbooked;

/** Reads the payments and opening balances that have yet to reach the journal, oldest first. */
public final class UnbookedPaymentReader extends RemainingWorkReader<Unbooked.Row> {
    private final Unbooked unbooked;
    private final LocalDate upTo;

    public UnbookedPaymentReader(Unbooked unbooked, LocalDate upTo) {
        this.unbooked = unbooked;
        this.upTo = upTo;
    }

    public long count() {
        return unbooked.countUpTo(upTo);
    }

    @Override
    Iterable<Unbooked.Row> remaining() {
        return unbooked.upTo(upTo);
    }
}
