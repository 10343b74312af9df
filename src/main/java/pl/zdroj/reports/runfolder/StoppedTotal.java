package pl.zdroj.reports.runfolder;

import java.math.BigDecimal;
import java.util.Optional;
import pl.zdroj.platform.db.Marker;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.Money;

/** The total for which a run was stopped before it issued anything. A person may accept it for the next run. */
public record StoppedTotal(Sql sql) {
    /** None unless that run was stopped. */
    public Optional<Money> of(long run) {
        return new Marker(sql, "stopped run").get() == run
                ? Optional.of(new Money(BigDecimal.valueOf(new Marker(sql, "stopped grosze").get(), 2)))
                : Optional.empty();
    }

    public void set(long run, Money total) {
        new Marker(sql, "stopped run").set(run);
        new Marker(sql, "stopped grosze").set(total.grosze());
    }
}
