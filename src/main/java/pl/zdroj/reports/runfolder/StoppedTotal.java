package pl.zdroj.reports.runfolder;

import java.math.BigDecimal;
import java.util.Optional;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.values.Money;

/** The total for which a run was stopped before it issued anything. A person may accept it for the next run. */
public record StoppedTotal(StoredCounter stoppedRun, StoredCounter grosze) {
    /** None unless that run was stopped. */
    public Optional<Money> of(long run) {
        return stoppedRun.get() == run ? Optional.of(new Money(BigDecimal.valueOf(grosze.get(), 2))) : Optional.empty();
    }

    public void set(long run, Money total) {
        stoppedRun.set(run);
        grosze.set(total.grosze());
    }
}
