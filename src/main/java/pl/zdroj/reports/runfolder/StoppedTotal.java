package pl.zdroj.reports.runfolder;

import java.math.BigDecimal;
import java.util.Optional;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.values.Money;

/** The total for which a run was stopped before it issued anything. A person may accept it for the next run. */
public record StoppedTotal(Sql sql) {
    /** None unless that run was stopped. */
    public Optional<Money> of(long run) {
        return new StoredCounter(sql, "stopped run").get() == run
                ? Optional.of(new Money(BigDecimal.valueOf(new StoredCounter(sql, "stopped grosze").get(), 2)))
                : Optional.empty();
    }

    public void set(long run, Money total) {
        new StoredCounter(sql, "stopped run").set(run);
        new StoredCounter(sql, "stopped grosze").set(total.grosze());
    }
}
