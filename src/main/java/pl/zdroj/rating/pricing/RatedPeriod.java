package pl.zdroj.rating.pricing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.Warning;

/**
 * A bill with what was noticed on the way.
 *
 * @param doubts reasons to have a person look before it is issued
 */
public record RatedPeriod(Bill bill, List<Warning> warnings, List<Hold> doubts) {
    public Outcome<RatedPeriod> unlessDoubted() {
        return doubts.isEmpty() ? Outcome.of(this) : new Outcome.Held<>(doubts.get(0));
    }

    public RatedPeriod alsoDoubted(Optional<Hold> doubt) {
        return new RatedPeriod(
                bill, warnings, Stream.concat(doubt.stream(), doubts.stream()).toList());
    }
}
